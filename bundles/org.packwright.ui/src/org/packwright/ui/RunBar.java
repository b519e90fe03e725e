package org.packwright.ui;

import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.packwright.ui.files.Storage;
import org.packwright.ui.start.Labs;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.teaching.Guide;
import org.packwright.ui.widgets.Ui;

/** The tool bar, with the choice of the run on show. It also gives the window its menus. */
public final class RunBar {
  private static final int GROUP_GAP = 16;

  private final Map<Button, Command> items = new HashMap<>();
  private final Composite bar;

  @Inject
  public RunBar(Composite parent, Workspace workspace, Storage storage, Guide guide, Labs labs) {
    Sessions sessions = workspace.sessions;
    RunCommands run = RunCommands.of(sessions, guide);
    new Menus(parent.getShell(), workspace, storage, labs, run);
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(8).margins(4, 3).spacing(4, 0).applyTo(bar);
    add(
        "Open",
        Icon.OPEN,
        Command.always(
            "Open an instance, a pipeline, a run record or a report",
            SWT.MOD1 | 'O',
            storage::open));

    Button solve = add("Resume", Icon.SOLVE, run.solve());
    GridDataFactory.swtDefaults()
        .indent(GROUP_GAP, 0)
        .hint(solve.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(solve);
    add("Pause", Icon.PAUSE, run.pause());
    add("Step round", Icon.ROUND, run.stepRound());
    add("Step node", Icon.NODE, run.stepNode());
    add("Cancel", Icon.CANCEL, run.cancel());

    GridDataFactory.swtDefaults()
        .indent(GROUP_GAP, 0)
        .applyTo(add("Guided run", Icon.GUIDE, run.guided()));
    // GTK complains about a hidden combo, but not about one in a hidden parent.
    Composite runs = Ui.grid(bar, 1);
    Combo shown = Ui.wide(Ui.choice(runs, index -> sessions.show(sessions.all().get(index))));
    shown.setToolTipText("The run or record that the views show");
    GridDataFactory.swtDefaults().indent(GROUP_GAP, 0).hint(380, SWT.DEFAULT).applyTo(runs);
    Runnable update =
        () -> {
          items.forEach((item, command) -> item.setEnabled(command.enabled().getAsBoolean()));
          String word = sessions.paused() ? "Resume" : "Solve";
          if (!solve.getText().equals(word)) {
            solve.setText(word);
          }
          runs.setVisible(!sessions.all().isEmpty());
          Ui.offer(
              shown,
              sessions.all().stream().map(Session::title).toList(),
              sessions.current().map(sessions.all()::indexOf).orElse(-1));
        };
    sessions.changed.bind(bar, update);
    workspace.instance.changed.bind(bar, update);
  }

  private Button add(String text, Icon icon, Command command) {
    Button item = new Button(bar, SWT.PUSH);
    item.setText(text);
    item.setImage(icon.imageFor(item));
    item.setToolTipText(command.text().replace("&", "") + " (" + command.keyText() + ")");
    item.addListener(SWT.Selection, _ -> command.run());
    items.put(item, command);
    return item;
  }
}
