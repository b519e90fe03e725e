package org.packwright.heuristics.localsearch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;

/**
 * Saves bins one at a time: the emptiest are unpacked into a pool, and the others exchange items
 * with the pool until one bin fewer takes what is left of it.
 */
public final class BinSaving {
  /** Only the emptiest bins with so many items take part, whatever the demands. */
  private static final int MOST_ITEMS = 3000;

  private static final int MOST_ITEMS_IN_A_BIN = 40;

  /** Few items have few exchanges to try. */
  private static final long EXCHANGES_PER_ITEM = 1000;

  /** From so many bins a pattern, demands count as large. */
  private static final int REPEATS = 10;

  private BinSaving() {}

  /** Whether the problem is the classic one, in which only the number of bins counts. */
  public static boolean suits(PatternProblem problem) {
    return problem.dimensions() == 1
        && problem.binTypes().size() == 1
        && problem.binCost(0).orElse(0) > 0
        && problem.binType(0).barred().isEmpty()
        && problem.rows().isEmpty()
        && problem.restrictions().isEmpty()
        && !problem.requirements().contains(Conflict.class)
        && problem.items().stream().allMatch(item -> item.optional().isEmpty());
  }

  /** Why a heuristic for the classic problem alone cannot take this one, if so. */
  public static Optional<String> objection(PatternProblem problem) {
    return suits(problem)
        ? Optional.empty()
        : Optional.of("it needs one bin type, one resource, required items and no rules");
  }

  /** Offers ever fewer bins, starting from a packing, within a number of exchanges. */
  public static void improve(
      PatternProblem problem, Packing start, long exchanges, Context context) {
    Map<Column, Long> untouched = new LinkedHashMap<>(start.bins());
    List<Column> chosen = new ArrayList<>();
    long items = 0;
    for (Column column :
        start.bins().keySet().stream()
            .sorted(Comparator.comparingLong(bin -> problem.load(bin, 0)))
            .toList()) {
      long held = IntStream.range(0, column.size()).mapToLong(column::count).sum();
      if (held > 0 && held <= MOST_ITEMS_IN_A_BIN) {
        long bins = Math.min(untouched.getOrDefault(column, 0L), (MOST_ITEMS - items) / held);
        chosen.addAll(Collections.nCopies((int) bins, column));
        untouched.merge(column, -bins, Long::sum);
        items += bins * held;
      }
    }
    Packing rest = new Packing(untouched);
    // Large demands waste room in thousands of equal bins, which the LP mends at one stroke.
    if (items > MOST_ITEMS / 2 && start.binCount() > REPEATS * start.bins().size()) {
      return;
    }
    PoolExchange exchanger =
        new PoolExchange(
            problem, chosen, context.random(), Math.min(exchanges, EXCHANGES_PER_ITEM * items));
    while (!context.shouldStop() && exchanger.savesBin(context)) {
      context.offer(rest.plus(Packing.of(exchanger.columns())));
    }
  }
}
