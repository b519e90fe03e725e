package org.packwright.ui.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.packwright.api.component.Pipeline;
import org.packwright.record.Figures;
import org.packwright.ui.state.PipelineDocument;
import org.packwright.ui.state.Workspace;

/** The command line that runs what the workbench would. */
public final class SolveCommand {
  private SolveCommand() {}

  /** An instance that is not in a file as it stands is named instance.json. */
  public static String of(Workspace workspace) {
    List<String> words = new ArrayList<>(List.of("./packwright", "solve"));
    words.add(
        workspace
            .instance
            .file()
            .filter(_ -> !workspace.instance.dirty())
            .map(Path::toString)
            .orElse("instance.json"));
    Pipeline pipeline = workspace.pipeline.chosen();
    pipeline
        .steps()
        .keySet()
        .forEach(kind ->
            words.addAll(List.of("--use", kind.id() + "=" + String.join(",", pipeline.ids(kind)))));
    pipeline
        .settings()
        .forEach((id, settings) ->
            settings
                .values()
                .forEach((name, value) ->
                    words.addAll(List.of("--set", id + "." + name + "=" + value))));
    PipelineDocument.Limits limits = workspace.pipeline.limits();
    if (Double.isFinite(limits.seconds())) {
      words.addAll(List.of("--time-limit", Figures.of(limits.seconds())));
    }
    if (limits.threads() != 1) {
      words.addAll(List.of("--threads", Integer.toString(limits.threads())));
    }
    if (limits.seed() != 0) {
      words.addAll(List.of("--seed", Long.toString(limits.seed())));
    }
    if (!workspace.plugins.plugins().isEmpty()) {
      words.addAll(List.of("--plugins", workspace.plugins.folder().toString()));
    }
    return words.stream().map(SolveCommand::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
