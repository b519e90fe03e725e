package org.packwright.labelling.knapsack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.PricingProblem;

/**
 * The classes worth trying in one bin type, in the order to try them. A position is an index into
 * that order; an item is an index into the problem's classes.
 */
public final class Knapsack {
  /** The round's prices. */
  public final PricingProblem pricing;

  /** The bin type. */
  public final int binType;

  /** The limit on each resource. */
  public final long[] capacity;

  /** The class at each position. */
  public final int[] items;

  /** What a copy earns, by position. */
  public final long[] values;

  /** The most copies in a bin, by position. */
  public final int[] copies;

  /** What a copy takes, by position and resource. */
  public final long[][] sizes;

  private Knapsack(PricingProblem pricing, int binType, int[] items) {
    PatternProblem problem = pricing.problem();
    this.pricing = pricing;
    this.binType = binType;
    this.items = items;
    capacity = problem.binType(binType).capacity();
    values = new long[items.length];
    copies = new int[items.length];
    sizes = new long[items.length][];
    for (int k = 0; k < items.length; k++) {
      values[k] = pricing.values(binType)[items[k]];
      copies[k] = problem.mostCopies(binType, items[k]);
      sizes[k] = problem.item(items[k]).size();
    }
  }

  /** All classes that the bin type can take. */
  public static Knapsack ofAll(PricingProblem pricing, int binType) {
    return of(pricing, binType, _ -> true);
  }

  /** The classes that can lower a column's reduced cost, or make it admissible. */
  public static Knapsack ofUseful(PricingProblem pricing, int binType) {
    boolean anyMayHelp =
        pricing.problem().restrictions().stream()
                .anyMatch(rule -> !(rule instanceof Tightening) && !rule.hereditary())
            || pricing.penalties().stream()
                .filter(penalty -> !(penalty.term() instanceof ComponentBounds))
                .anyMatch(penalty -> penalty.weight() < 0 || !penalty.term().monotone());
    BitSet rewarded = rewarded(pricing);
    long[] values = pricing.values(binType);
    return of(pricing, binType, item -> anyMayHelp || values[item] > 0 || rewarded.get(item));
  }

  private static Knapsack of(PricingProblem pricing, int binType, IntPredicate wanted) {
    PatternProblem problem = pricing.problem();
    return new Knapsack(
        pricing,
        binType,
        IntStream.range(0, problem.items().size())
            .filter(item -> wanted.test(item) && problem.mostCopies(binType, item) > 0)
            .toArray());
  }

  /** The classes that count towards a component bound set with a reward. */
  private static BitSet rewarded(PricingProblem pricing) {
    BitSet rewarded = new BitSet();
    for (PricingProblem.Penalty penalty : pricing.penalties()) {
      if (penalty.weight() < 0 && penalty.term() instanceof ComponentBounds set) {
        set.bounds().forEach(bound -> rewarded.set(bound.item()));
      }
    }
    PatternProblem problem = pricing.problem();
    for (int item = problem.originalClasses(); item < problem.items().size(); item++) {
      rewarded.set(item, IntStream.of(problem.members(item)).anyMatch(rewarded::get));
    }
    return rewarded;
  }

  /**
   * This knapsack by falling value for weighted size. Classes that earn a reward go first: once a
   * search is past them, its bounds need no longer allow for the reward.
   */
  public Knapsack ordered(double[] weights) {
    BitSet rewarded = rewarded(pricing);
    double[] rank = new double[size()];
    Arrays.setAll(
        rank,
        k ->
            rewarded.get(items[k])
                ? Double.POSITIVE_INFINITY
                : values[k] / (share(k, weights) + 1e-12));
    return new Knapsack(
        pricing, binType, IntStream.of(Ranking.descending(rank)).map(k -> items[k]).toArray());
  }

  /** This knapsack from its other end. */
  public Knapsack reversed() {
    return new Knapsack(
        pricing, binType, IntStream.range(0, size()).map(k -> items[size() - 1 - k]).toArray());
  }

  /** The number of positions. */
  public int size() {
    return items.length;
  }

  /** The part of a resource that a copy takes. */
  double share(int position, int resource) {
    long size = sizes[position][resource];
    return size == 0 ? 0 : (double) size / capacity[resource];
  }

  /** The part of the bin that a copy takes, by weights on the resources that add up to 1. */
  double share(int position, double[] weights) {
    double share = 0;
    for (int d = 0; d < weights.length; d++) {
      share += weights[d] * share(position, d);
    }
    return share;
  }
}
