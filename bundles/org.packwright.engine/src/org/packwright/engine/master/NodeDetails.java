package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.run.Event;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.solve.Node;

/** Describes masters for those who watch. */
final class NodeDetails {
  private static final int MOST_IDLE_COLUMNS = 60;

  private NodeDetails() {}

  static Event solved(
      int node, RestrictedMaster master, SafeBound bound, Supplier<IntegerDuals> duals) {
    return new Event.MasterSolved(
        node,
        lpValue(master),
        () -> of(new LpSolution(master, duals.get(), true), bound, List.of()));
  }

  private static double lpValue(RestrictedMaster master) {
    return master.seekingFeasibility()
        ? Double.NaN
        : master.rows.problem.objective().shown(master.value());
  }

  static Event round(int node, RestrictedMaster master, SafeBound bound, PricingStep.Round round) {
    Objective objective = master.rows.problem.objective();
    double reducedCost =
        round.columns().stream().mapToDouble(round.prices()::reducedCost).min().orElse(0)
            * objective.unit().doubleValue();
    return new Event.PricingRound(
        node,
        lpValue(master),
        Double.isFinite(bound.lagrangian()) ? objective.shown(bound.lagrangian()) : Double.NaN,
        round.pricer(),
        reducedCost,
        round.columns().size(),
        () -> of(new LpSolution(master, round.prices(), true), bound, round.columns()));
  }

  static NodeDetail of(LpSolution lp, SafeBound bound, List<Column> added) {
    PatternProblem problem = lp.rows.problem;
    double unit = problem.objective().unit().doubleValue();
    List<NodeDetail.ItemRow> items = new ArrayList<>();
    for (int i = 0; i < problem.items().size(); i++) {
      ItemClass item = problem.item(i);
      if (item.count() > 0) {
        items.add(
            new NodeDetail.ItemRow(
                i,
                item.name(),
                item.size(),
                item.count(),
                unit * lp.prices.dual(lp.rows.ofItem[i])));
      }
    }
    Set<Column> used = lp.shares.stream().map(Node.Share::column).collect(Collectors.toSet());
    Stream<NodeDetail.Bin> idle =
        lp.warmStart.columns.stream()
            .filter(column -> !used.contains(column))
            .map(column -> bin(lp, column, 0))
            .sorted(Comparator.comparingDouble(NodeDetail.Bin::reducedCost))
            .limit(MOST_IDLE_COLUMNS);
    List<NodeDetail.Bin> columns =
        Stream.concat(lp.shares.stream().map(share -> bin(lp, share.column(), share.value())), idle)
            .toList();
    return new NodeDetail(
        items,
        sideRows(lp, unit),
        columns,
        lp.warmStart.columns.size(),
        added.stream().map(column -> bin(lp, column, 0)).toList(),
        Optional.of(
            MasterAlgebras.of(
                lp,
                bound,
                Stream.concat(columns.stream().map(NodeDetail.Bin::column), added.stream())
                    .toList())));
  }

  private static NodeDetail.Bin bin(LpSolution lp, Column column, double value) {
    Objective objective = lp.rows.problem.objective();
    double unit = objective.unit().doubleValue();
    return new NodeDetail.Bin(
        column,
        unit * lp.rows.problem.valueOf(objective.measure().term(), column),
        value,
        unit * lp.prices.reducedCost(column));
  }

  private static List<NodeDetail.SideRow> sideRows(LpSolution lp, double unit) {
    MasterRows rows = lp.rows;
    PatternProblem problem = rows.problem;
    List<NodeDetail.SideRow> sides = new ArrayList<>();
    double[] bins = new double[rows.ofType.length];
    lp.shares.forEach(share -> bins[share.column().binType()] += share.value());
    for (int type = 0; type < bins.length; type++) {
      if (rows.ofType[type] != MasterRows.NONE) {
        String text =
            new BinLimits(type, problem.binType(type).least(), problem.binType(type).most())
                .describe(problem);
        sides.add(
            new NodeDetail.SideRow(
                text, false, bins[type], unit * lp.prices.dual(rows.ofType[type])));
      }
    }
    if (rows.ofTotal != MasterRows.NONE) {
      sides.add(
          new NodeDetail.SideRow(
              "all bins ≤ " + problem.maxBins(),
              false,
              Arrays.stream(bins).sum(),
              unit * lp.prices.dual(rows.ofTotal)));
    }
    for (int row = rows.firstSide; row < rows.count; row++) {
      Row side = rows.sides.get(row - rows.firstSide);
      sides.add(
          new NodeDetail.SideRow(
              side.describe(problem),
              row >= rows.firstCut,
              lp.valueOf(side.measure()),
              unit * lp.prices.dual(row)));
    }
    return sides;
  }
}
