package org.packwright.ui.start;

import jakarta.inject.Inject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.ui.files.Storage;
import org.packwright.ui.instance.GenerateDialog;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.View;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Skin;
import org.packwright.ui.widgets.Ui;

/** The examples, each one click from a finished run, and the labs. */
public final class StartView {
  private static final int EXAMPLE_SECONDS = 10;

  private final Workspace workspace;
  private final Storage storage;

  @Inject
  public StartView(Composite parent, Workspace workspace, Storage storage, Labs labs) {
    this.workspace = workspace;
    this.storage = storage;
    Composite page = Ui.scrollingPage(parent);
    GridLayoutFactory.fillDefaults().margins(20, 14).spacing(6, 6).applyTo(page);
    Note.of(page, Note.Tone.TITLE, "Packwright").control().setFont(Ui.font(1.8, SWT.BOLD));
    Note.of(
        page,
        Note.Tone.MUTED,
        "Solve a packing problem exactly, and watch the search node by node.");
    Composite buttons = Ui.grid(page, 3);
    Ui.button(buttons, "Open a file…", storage::open);
    Ui.button(buttons, "Import a spreadsheet…", storage::importTable);
    Ui.button(buttons, "Generate…", () -> GenerateDialog.openFor(workspace.catalog, storage::use));
    Composite examples = section(page, "Examples", 4);
    Composite lessons = section(page, "Labs", 3);
    for (Labs.Lab lab : Labs.ALL) {
      Note.of(lessons, Note.Tone.PLAIN, lab.title());
      Note.of(lessons, Note.Tone.MUTED, lab.summary());
      Ui.button(lessons, "Open lab", () -> labs.open(lab));
    }
    Background.run(
        () -> Bundled.examples(workspace),
        found -> {
          found.forEach(example -> addExample(examples, example));
          Ui.reflow(page);
        },
        message -> Note.of(examples, Note.Tone.WARNING, message));
  }

  private static Composite section(Composite page, String title, int columns) {
    ((GridData) Note.of(page, Note.Tone.TITLE, title).control().getLayoutData()).verticalIndent = 8;
    return Ui.grid(page, columns);
  }

  private void addExample(Composite grid, Instance instance) {
    Note.of(
        grid,
        Note.Tone.PLAIN,
        instance.name().endsWith(".json")
            ? Ui.capitalised(instance.name().replace(".json", "").replace('-', ' '))
            : instance.name());
    Label kind = Ui.label(grid, instance.variant() + "    ");
    Skin.style(kind, theme -> kind.setForeground(theme.muted));
    Ui.button(grid, "Open", () -> open(instance, () -> workspace.show(View.INSTANCE)));
    Button solve =
        Ui.button(
            grid,
            "Solve",
            () ->
                open(
                    instance,
                    () -> {
                      workspace.sessions.start(
                          Sessions.Stride.END,
                          request ->
                              request.withTimeLimit(
                                  Math.min(request.timeLimit(), EXAMPLE_SECONDS)));
                      workspace.show(View.PACKING);
                    }));
    solve.setToolTipText("Solve it for at most " + EXAMPLE_SECONDS + " seconds");
    workspace.sessions.changed.bind(
        solve,
        () -> solve.setEnabled(!workspace.sessions.running() && !workspace.sessions.paused()));
  }

  /** A pipeline that was opened for something else, such as a lab, may not suit the example. */
  private void open(Instance instance, Runnable then) {
    storage.use(
        instance,
        null,
        () -> {
          if (!workspace.pipeline.dirty()) {
            workspace.pipeline.open(Pipeline.DEFAULT);
          }
          then.run();
        });
  }
}
