package org.packwright.ui.progress;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.record.Curve;
import org.packwright.record.Figures;
import org.packwright.record.PipelineDifference;
import org.packwright.record.RunModel;
import org.packwright.record.TreeNode;

/** One line of the table that sets two runs against each other. */
record Comparison(String subject, String first, String second) {
  /** What differed in the pipelines, then the figures. */
  static List<Comparison> of(RunModel one, RunModel other) {
    List<Comparison> lines = new ArrayList<>();
    if (!one.instance().data().equals(other.instance().data())) {
      lines.add(
          new Comparison("different instances", one.instance().name(), other.instance().name()));
    }
    List<PipelineDifference> differences =
        PipelineDifference.between(one.pipeline(), other.pipeline());
    differences.forEach(
        line -> lines.add(new Comparison(line.subject(), line.first(), line.second())));
    if (differences.isEmpty()) {
      lines.add(new Comparison("pipeline", "the same", "the same"));
    }
    Map<String, String> second = figures(other);
    figures(one)
        .forEach((subject, value) ->
            lines.add(new Comparison(subject, value, second.getOrDefault(subject, ""))));
    return lines;
  }

  private static Map<String, String> figures(RunModel model) {
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put(
        "Status", model.result().map(result -> result.status().id()).orElse("not finished"));
    figures.put("Best value", perStage(model, model::best));
    figures.put("Bound", perStage(model, model::bound));
    figures.put("Time", Figures.seconds(model.seconds()));
    figures.put("Nodes solved", Long.toString(model.solvedNodes()));
    figures.put("Pricing rounds", Long.toString(model.rounds()));
    figures.put(
        "Greatest depth",
        Integer.toString(
            model.trees().stream()
                .flatMap(tree -> tree.nodes().stream())
                .mapToInt(TreeNode::depth)
                .max()
                .orElse(0)));
    figures.put(
        "Root LP",
        Figures.of(
            model.trees().stream()
                .mapToDouble(tree -> tree.nodes().getFirst().lpValue())
                .findFirst()
                .orElse(Double.NaN)));
    return figures;
  }

  private static String perStage(RunModel model, IntFunction<Curve> curve) {
    return IntStream.range(0, model.stageCount())
        .mapToObj(stage -> Figures.of(curve.apply(stage).last()))
        .collect(Collectors.joining(" / "));
  }
}
