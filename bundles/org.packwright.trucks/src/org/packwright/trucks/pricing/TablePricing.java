package org.packwright.trucks.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.TruckType;

/**
 * The pricer's work in one stage. It starts on a coarse grid, which is quick to fill, and takes a
 * finer one whenever the walk can neither find a column nor prove that there is none.
 */
final class TablePricing implements Pricer.Worker {
  private record Sweep(List<Column> columns, long leastReducedCost, boolean complete) {}

  private static final long COARSEST = 160;
  private static final int REFINEMENT = 4;
  private static final long MOST_ENTRIES = 24_000_000;
  private static final long LEAST_WORK = 20_000;

  /** A step of the walk takes about as long as so many cells of the table. */
  private static final int CELLS_PER_STEP = 30;

  private static final int USES_PER_CLASS = 2;

  private final StopSignal stop;
  private final boolean reducedFirst;
  private final int columnsPerType;
  private final Map<Long, Table> tables = new HashMap<>();
  private long width = COARSEST;
  private @Nullable PatternProblem node;

  TablePricing(StopSignal stop, boolean reducedFirst, int columnsPerType) {
    this.stop = stop;
    this.reducedFirst = reducedFirst;
    this.columnsPerType = columnsPerType;
  }

  @Override
  public PricingResult price(PricingProblem pricing) {
    PatternProblem problem = pricing.problem();
    if (!problem.equals(node)) {
      node = problem;
      width = COARSEST;
    }
    if (reducedFirst && TruckStages.splitTerm(problem).isPresent()) {
      List<Column> whole = sweep(pricing, true, false).columns;
      if (!whole.isEmpty()) {
        return PricingResult.heuristic(whole);
      }
    }
    long[] capacity = problem.binType(0).capacity();
    long finest =
        Math.min(
            capacity[0] + 1, Table.widthWithin(MOST_ENTRIES, capacity, problem.items().size()));
    for (; ; width *= REFINEMENT) {
      width = Math.min(width, finest);
      Sweep sweep = sweep(pricing, false, width == finest);
      if (stop.shouldStop()) {
        return PricingResult.heuristic(sweep.columns);
      }
      if (sweep.complete || !sweep.columns.isEmpty()) {
        return PricingResult.exact(sweep.columns, sweep.leastReducedCost);
      }
    }
  }

  /** Prices every type on the current grid; an exhaustive sweep ends with a column or a proof. */
  private Sweep sweep(PricingProblem pricing, boolean reduced, boolean exhaustive) {
    Table table =
        tables.computeIfAbsent(
            width, cells -> new Table(pricing.problem().binType(0).capacity(), cells));
    List<Column> columns = new ArrayList<>();
    long least = pricing.threshold();
    boolean complete = true;
    for (int type : undominatedTypes(pricing)) {
      Menu menu = new Menu(pricing, type, reduced);
      table.fill(menu.layers, stop);
      if (stop.shouldStop()) {
        break;
      }
      Walk walk = new Walk(menu, table, stop);
      long toBeat = pricing.binCost(type) - pricing.threshold();
      long work = Math.max(LEAST_WORK, table.cellsOf(menu.layers) / CELLS_PER_STEP);
      Optional<Column> best = walk.best(toBeat, new BitSet(), work);
      while (exhaustive
          && columns.isEmpty()
          && best.isEmpty()
          && !walk.isComplete()
          && !stop.shouldStop()) {
        work *= REFINEMENT;
        best = walk.best(toBeat, new BitSet(), work);
      }
      complete &= walk.isComplete();
      least = Math.min(least, pricing.binCost(type) - walk.mostGain());
      best.ifPresent(column -> columns.addAll(diverse(walk, column, toBeat)));
    }
    columns.sort(Comparator.comparingLong(pricing::reducedCost));
    return new Sweep(columns, least, complete);
  }

  /** A type needs no pricing if a roomier one takes all its loads at no higher reduced cost. */
  private static int[] undominatedTypes(PricingProblem pricing) {
    int[] open = pricing.openBinTypes();
    boolean byType =
        pricing.penalties().stream()
            .anyMatch(penalty ->
                penalty.term() instanceof ComponentBounds term && term.binType().isPresent());
    return IntStream.of(open)
        .filter(type ->
            byType || IntStream.of(open).noneMatch(other -> dominates(pricing, other, type)))
        .toArray();
  }

  private static boolean dominates(PricingProblem pricing, int roomier, int type) {
    return roomier != type
        && TruckType.values()[roomier].takes(TruckType.values()[type].categories())
        && pricing.binCost(roomier) <= pricing.binCost(type)
        && Arrays.equals(pricing.values(roomier), pricing.values(type));
  }

  /** More improving columns, each without the classes that the earlier ones have worn out. */
  private List<Column> diverse(Walk walk, Column first, long toBeat) {
    List<Column> columns = new ArrayList<>();
    Map<Integer, Integer> uses = new HashMap<>();
    BitSet banned = new BitSet();
    Optional<Column> next = Optional.of(first);
    while (next.isPresent()) {
      Column column = next.get();
      columns.add(column);
      for (int k = 0; k < column.size(); k++) {
        // One class goes at once, so that the same column cannot come again.
        if (uses.merge(column.item(k), 1, Integer::sum) >= USES_PER_CLASS
            || k == column.size() - 1) {
          banned.set(column.item(k));
        }
      }
      boolean more = columns.size() < columnsPerType && column.size() > 0;
      next = more ? walk.best(toBeat, banned, LEAST_WORK) : Optional.empty();
    }
    return columns;
  }
}
