package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.PricingProblem;

/** The most recent columns of all nodes and stages, over the original classes. */
public final class ColumnPool {
  private static final int LEAST_CAPACITY = 4000;
  private static final int COLUMNS_PER_CLASS = 20;

  private final int capacity;
  private final Set<Column> columns = new LinkedHashSet<>();

  /** An empty pool for a problem. */
  public ColumnPool(PatternProblem problem) {
    capacity =
        (int) Math.min(100_000, LEAST_CAPACITY + (long) COLUMNS_PER_CLASS * problem.items().size());
  }

  /** Adds a column over the original classes, and returns whether it is new. */
  public synchronized boolean add(Column original) {
    boolean added = columns.add(original);
    if (columns.size() > capacity) {
      columns.remove(columns.iterator().next());
    }
    return added;
  }

  synchronized List<Column> all() {
    return List.copyOf(columns);
  }

  /** The best improving columns that the priced problem admits, at most so many. */
  synchronized List<Column> improving(PricingProblem prices, int most) {
    record Priced(Column column, long reducedCost) {}
    PatternProblem problem = prices.problem();
    Map<long[], long[]> estimates = new IdentityHashMap<>();
    long[] ties = ties(problem);
    List<Priced> found = new ArrayList<>();
    for (Column original : columns) {
      long[] values =
          estimates.computeIfAbsent(
              prices.values(original.binType()), exact -> spread(problem, exact));
      if (looksImproving(original, values, ties, prices)) {
        Column column = problem.contract(original);
        long reducedCost = prices.reducedCost(column);
        if (reducedCost < prices.threshold() && InheritedBasis.suits(problem, column)) {
          found.add(new Priced(column, reducedCost));
        }
      }
    }
    return found.stream()
        .sorted(Comparator.comparingLong(Priced::reducedCost))
        .limit(most)
        .map(Priced::column)
        .toList();
  }

  private static boolean looksImproving(
      Column original, long[] values, long[] ties, PricingProblem prices) {
    long estimate = prices.binCost(original.binType());
    long untied = 0;
    for (int k = 0; k < original.size(); k++) {
      if (values[original.item(k)] == Long.MIN_VALUE) {
        return false;
      }
      estimate -= values[original.item(k)] * original.count(k);
      untied += ties[original.item(k)];
    }
    return untied == 0 && estimate < prices.threshold();
  }

  /**
   * Numbers that add up to 0 over the members that only one merged class has. A column with some of
   * those members but not all is of no use, and nearly always has another sum.
   */
  private static long[] ties(PatternProblem problem) {
    int[] mentions = new int[problem.originalClasses()];
    for (int item = 0; item < problem.items().size(); item++) {
      for (int member : problem.members(item)) {
        mentions[member] += Long.signum(problem.item(item).count());
      }
    }
    long[] ties = new long[mentions.length];
    for (int item = mentions.length; item < problem.items().size(); item++) {
      int last = -1;
      for (int member : problem.members(item)) {
        if (problem.item(item).count() > 0 && mentions[member] == 1) {
          if (last >= 0) {
            long tie = 1L << member % 61 | member;
            ties[member] += tie;
            ties[last] -= tie;
          }
          last = member;
        }
      }
    }
    return ties;
  }

  /**
   * Shares each merged class's value among its members, so that most columns are dismissed without
   * being translated.
   */
  private static long[] spread(PatternProblem problem, long[] exact) {
    long[] values = new long[problem.originalClasses()];
    Arrays.fill(values, Long.MIN_VALUE);
    for (int item = problem.items().size() - 1; item >= 0; item--) {
      if (problem.item(item).count() > 0) {
        int[] members = problem.members(item);
        for (int member : members) {
          values[member] = exact[item] / members.length;
        }
      }
    }
    return values;
  }
}
