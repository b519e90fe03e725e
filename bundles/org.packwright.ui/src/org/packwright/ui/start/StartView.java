package org.packwright.ui.start;

import jakarta.inject.Inject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.teaching.lab.Lab;
import org.packwright.teaching.lab.LabFile;
import org.packwright.ui.files.FileActions;
import org.packwright.ui.instance.GenerateDialog;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.ViewIds;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Ui;

/** The examples, each one click from a finished run, and the labs. */
public final class StartView {
  private static final int EXAMPLE_SECONDS = 10;

  private final Workspace workspace;
  private final FileActions files;

  @Inject
  public StartView(Composite parent, Workspace workspace, FileActions files) {
    this.workspace = workspace;
    this.files = files;
    Composite page = Ui.scrollingPage(parent);
    GridLayoutFactory.fillDefaults().margins(20, 14).spacing(6, 6).applyTo(page);
    TextSize.use(Note.of(page, Note.Tone.TITLE, "Packwright").control(), 1.8, SWT.BOLD);
    Note.of(
        page,
        Note.Tone.MUTED,
        "Solve a packing problem exactly, and watch the search node by node.");
    Composite buttons = Ui.flow(page);
    Ui.button(buttons, "Open a file…", files::open);
    Ui.button(buttons, "Import a spreadsheet…", files::importTable);
    Ui.button(buttons, "Generate…", () -> GenerateDialog.openFor(workspace.catalog, files::use));
    Composite examples = section(page, "Examples", 4);
    Composite lessons = section(page, "Labs", 3);
    Background.run(
        () -> LabFile.BUILT_IN.stream().map(LabFile::builtIn).toList(),
        labs -> {
          if (!page.isDisposed()) {
            labs.forEach(lab -> addLab(lessons, lab));
            Ui.reflow(page);
          }
        },
        message -> Note.of(lessons, Note.Tone.WARNING, message));
    Background.run(
        () -> BundledFiles.examples(workspace),
        found -> {
          if (!page.isDisposed()) {
            found.forEach(example -> addExample(examples, example));
            Ui.reflow(page);
          }
        },
        message -> Note.of(examples, Note.Tone.WARNING, message));
  }

  private static Composite section(Composite page, String title, int columns) {
    ((GridData) Note.of(page, Note.Tone.TITLE, title).control().getLayoutData()).verticalIndent = 8;
    return Ui.grid(page, columns);
  }

  private void addLab(Composite grid, Lab lab) {
    Note.of(grid, Note.Tone.PLAIN, lab.title());
    Note.of(grid, Note.Tone.MUTED, lab.summary());
    Ui.button(grid, "Open lab", () -> files.open(lab));
  }

  private void addExample(Composite grid, Instance instance) {
    Note.of(
        grid,
        Note.Tone.PLAIN,
        instance.name().endsWith(".json")
            ? Ui.capitalised(instance.name().replace(".json", "").replace('-', ' '))
            : instance.name());
    Ui.styled(Ui.label(grid, instance.variant() + "    "), "muted");
    Ui.button(grid, "Open", () -> open(instance, () -> workspace.show(ViewIds.INSTANCE)));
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
                      workspace.show(ViewIds.PACKING);
                    }));
    solve.setToolTipText("Solve it for at most " + EXAMPLE_SECONDS + " seconds");
    workspace.sessions.changed.bind(
        solve,
        () -> solve.setEnabled(!workspace.sessions.running() && !workspace.sessions.paused()));
  }

  /** A pipeline that was opened for something else, such as a lab, may not suit the example. */
  private void open(Instance instance, Runnable then) {
    files.use(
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
