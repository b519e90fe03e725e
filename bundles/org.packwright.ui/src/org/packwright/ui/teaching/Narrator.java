package org.packwright.ui.teaching;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.api.run.Event;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.run.Result;
import org.packwright.api.solve.Node;
import org.packwright.record.Closing;
import org.packwright.record.Figures;
import org.packwright.record.Round;
import org.packwright.record.RunModel;
import org.packwright.record.StageBegan;
import org.packwright.record.TreeNode;
import org.packwright.ui.node.BinBars;

/** Says what a step of a run did, with its actual numbers. */
final class Narrator {
  private static final int MOST_LISTED = 8;

  private final RunModel model;

  Narrator(RunModel model) {
    this.model = model;
  }

  Optional<String> explain(Event event) {
    return Optional.ofNullable(
        switch (event) {
          case Event.PackingImproved e ->
              "A packing of value "
                  + Figures.of(e.objective())
                  + " is found by "
                  + e.component()
                  + ". From now on only better ones matter.";
          case Event.BoundImproved e ->
              "Proven: no packing has a value below " + e.bound().toPlainString() + ".";
          case StageBegan e when model.stageCount() > 1 ->
              model.stageTitle(e.stage()) + ". The earlier stages keep their values.";
          case Event.NodeStarted e -> model.node(e.node()).map(Narrator::entered).orElse(null);
          case Round e -> round(e);
          case Event.NodeTightened e ->
              "Node "
                  + e.node()
                  + " is tightened by "
                  + e.component()
                  + ": "
                  + listed(e.changes().stream())
                  + ".";
          case Closing e -> closed(e);
          case Event.Finished e -> finished(e.result());
          default -> null;
        });
  }

  private static String entered(TreeNode node) {
    return node.parent() == null
        ? "The root starts with the patterns known so far."
        : "Node " + node.id() + " is next, with the decision: " + node.decision() + ".";
  }

  private static String round(Round round) {
    StringBuilder text =
        new StringBuilder(
            Double.isNaN(round.lpValue())
                ? "The patterns so far cannot meet all rows, so the LP only seeks a feasible solution"
                : "The master LP has the value " + Figures.of(round.lpValue()));
    NodeDetail detail = round.detail().get().orElse(null);
    if (detail != null) {
      text.append(" and prices ")
          .append(
              listed(
                  detail.items().stream()
                      .map(row -> row.name() + " at " + Figures.of(row.dual()))));
    }
    text.append(". ");
    if (round.columnsAdded() == 0) {
      return text + "No pattern is found that is worth more than it costs, so none is added.";
    }
    text.append(
        round.pricer().equals("pool")
            ? "The pool of earlier patterns holds "
            : round.pricer().equals(StudentPricer.ID)
                ? "You add "
                : "The pricer " + round.pricer() + " finds ");
    NodeDetail.Bin best =
        detail == null
            ? null
            : detail.added().stream()
                .min(Comparator.comparingDouble(NodeDetail.Bin::reducedCost))
                .orElse(null);
    if (detail == null || best == null) {
      text.append("a pattern of reduced cost ").append(Figures.of(round.reducedCost()));
    } else {
      text.append(
          BinBars.describe(BinBars.pieces(best.column(), detail.items()))
              + ", which costs "
              + Figures.of(best.cost())
              + " and is worth "
              + Figures.of(best.cost() - best.reducedCost())
              + ": its reduced cost is "
              + Figures.of(best.reducedCost()));
    }
    text.append(
        round.columnsAdded() > 1 ? " (" + (round.columnsAdded() - 1) + " more improve too)." : ".");
    return Double.isFinite(round.lagrangianBound())
        ? text + " The LP can never fall below " + Figures.of(round.lagrangianBound()) + "."
        : text.toString();
  }

  private static String closed(Closing closing) {
    if (!Double.isFinite(closing.lpValue())) {
      return "Node " + closing.node() + " is closed. " + closing.reason();
    }
    String patterns =
        closing
            .detail()
            .get()
            .map(detail ->
                detail.columns().stream()
                    .filter(bin -> Math.abs(bin.value() - Math.rint(bin.value())) > Node.TOLERANCE)
                    .count())
            .filter(count -> count > 0)
            .map(count ->
                ", using " + Figures.count(count, "pattern") + " a fractional number of times")
            .orElse("");
    String figures =
        " ends with the LP value "
            + Figures.of(closing.lpValue())
            + patterns
            + ". "
            + (Double.isFinite(closing.bound())
                ? "That gives the bound " + Figures.of(closing.bound()) + ". "
                : "");
    return "Node " + closing.node() + figures + closing.reason();
  }

  private static String finished(Result result) {
    return result.status() == Result.Status.OPTIMAL
        ? "The bound meets the best packing, so " + Figures.of(result.objective()) + " is optimal."
        : "The run ends as "
            + result.status().id()
            + (result.message().isEmpty() ? "." : ": " + result.message() + ".");
  }

  private static String listed(Stream<String> parts) {
    List<String> all = parts.toList();
    return String.join(", ", all.subList(0, Math.min(MOST_LISTED, all.size())))
        + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : "");
  }
}
