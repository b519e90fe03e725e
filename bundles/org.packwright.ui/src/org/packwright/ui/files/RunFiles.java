package org.packwright.ui.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Event;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;
import org.packwright.io.ResultFile;
import org.packwright.io.Solved;
import org.packwright.record.RecordFile;
import org.packwright.record.RunModel;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Workspace;

/** Saves and exports the run on show. */
public record RunFiles(Workspace workspace) {
  public void saveRecord() {
    Session session = workspace.sessions.current().orElseThrow();
    List<Event> events = new ArrayList<>(session.replay().events());
    workspace
        .dialogs
        .save(
            "Save the run",
            session.model().instance().name(),
            Dialogs.FileType.of("Run record", RecordFile.EXTENSION))
        .ifPresent(file ->
            Background.write(
                () -> RecordFile.write(file, events), () -> workspace.preferences.addRecent(file)));
  }

  /** Writes the result as the command line's --out does. */
  public void exportResult() {
    RunModel model = workspace.sessions.current().orElseThrow().model();
    Result result = model.result().orElseThrow();
    List<String> stages =
        IntStream.range(0, model.stageCount()).mapToObj(model::stageName).toList();
    workspace
        .dialogs
        .save(
            "Export the result",
            "result",
            Dialogs.FileType.of("Printable report", "html"),
            Dialogs.FileType.of("JSON", "json"),
            Dialogs.FileType.of("CSV", "csv"),
            Dialogs.FileType.of("SVG picture", "svg"))
        .ifPresent(file ->
            Background.write(
                () -> {
                  Variant variant =
                      workspace
                          .catalog
                          .find(Variant.class, model.instance().variant())
                          .orElseThrow(() -> new InputException("its variant is not installed"));
                  ResultFile.write(
                      file, List.of(Solved.of(variant, model.instance(), result, stages)));
                },
                () -> {}));
  }

  /**
   * Acts on the run on show; if that is of another instance than the open one, only after asking.
   */
  public void afterWarningIfOutdated(String verb, Runnable action) {
    if (workspace
        .sessions
        .whyOutdated()
        .map(why ->
            Dialogs.ask(
                    MessageDialog.WARNING,
                    "This result is out of date",
                    why
                        + " Its plan is for the instance as it was then; solve again for a new one.",
                    "Cancel",
                    verb + " the old plan")
                == 1)
        .orElse(true)) {
      action.run();
    }
  }
}
