package org.packwright.ui.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.packwright.record.Curve;
import org.packwright.record.Figures;
import org.packwright.record.PipelineDifference;
import org.packwright.record.RunModel;
import org.packwright.record.TreeNode;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.widgets.DataTable;

/** A row of figures for each run at hand. */
final class RunsTable {
  private RunsTable() {}

  static DataTable<Session> create(Composite parent, Sessions sessions) {
    return new DataTable<Session>(parent)
        .text("Run", 4, Session::title)
        .text(
            "Status",
            1,
            run ->
                run.model().result().map(result -> result.status().id()).orElse("not finished")
                    + (run.model().swaps().isEmpty() ? "" : ", swapped"))
        .number("Best", 1, run -> perStage(run.model(), run.model()::best))
        .number("Bound", 1, run -> perStage(run.model(), run.model()::bound))
        .number("Time", 1, run -> Figures.seconds(run.model().seconds()))
        .number("Nodes", 1, run -> Long.toString(run.model().solvedNodes()))
        .number("Rounds", 1, run -> Long.toString(run.model().rounds()))
        .number(
            "Depth",
            1,
            run ->
                Integer.toString(
                    run.model().trees().stream()
                        .flatMap(tree -> tree.nodes().stream())
                        .mapToInt(TreeNode::depth)
                        .max()
                        .orElse(0)))
        .number(
            "Root LP",
            1,
            run ->
                run.model().trees().stream()
                    .map(tree -> tree.nodes().getFirst().lpLabel())
                    .findFirst()
                    .orElse("–"))
        .text(
            "Unlike the first run",
            4,
            run ->
                sessions.all().stream()
                    .findFirst()
                    .map(first -> unlike(first.model(), run.model()))
                    .orElse(""));
  }

  private static String unlike(RunModel first, RunModel run) {
    return differences(first, run).stream()
        .filter(difference -> !difference.second().isEmpty())
        .map(difference -> difference.subject() + " " + difference.second())
        .collect(Collectors.joining("; "));
  }

  /**
   * The instances if they differ, what differed in the pipelines at the start, and each swap on the
   * way.
   */
  static List<PipelineDifference> differences(RunModel one, RunModel other) {
    List<PipelineDifference> lines = new ArrayList<>();
    if (one.instance() != other.instance()
        && !one.instance().data().equals(other.instance().data())) {
      boolean edited = one.instance().name().equals(other.instance().name());
      lines.add(
          new PipelineDifference(
              "instance",
              one.instance().name(),
              other.instance().name() + (edited ? ", edited" : "")));
    }
    lines.addAll(PipelineDifference.between(one.firstPipeline(), other.firstPipeline()));
    one.swaps().stream()
        .filter(_ -> one != other)
        .forEach(swap -> lines.add(new PipelineDifference(when(swap), swap.changes(), "")));
    other
        .swaps()
        .forEach(swap -> lines.add(new PipelineDifference(when(swap), "", swap.changes())));
    return lines;
  }

  private static String when(RunModel.Swap swap) {
    return "swap after " + Figures.count(swap.nodes(), "node") + ":";
  }

  private static String perStage(RunModel model, IntFunction<Curve> curve) {
    return model.stageCount() == 1
        ? Figures.of(curve.apply(0).last())
        : IntStream.range(0, model.stageCount())
            .mapToObj(stage -> Figures.of(curve.apply(stage).last()) + " " + model.stageName(stage))
            .collect(Collectors.joining(", "));
  }
}
