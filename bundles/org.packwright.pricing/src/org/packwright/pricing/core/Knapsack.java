package org.packwright.pricing.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.CountRestriction;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.StepTerm;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingProblem.Penalty;

/**
 * One round's pricing problem for a bin type, or for several with equal item values: the classes
 * worth trying, in the order to try them. A position is an index into that order; an item is an
 * index into the problem's classes.
 */
public final class Knapsack {
  public final NodeItems node;
  public final PricingProblem pricing;
  public final int[] types;
  public final int[] items;

  /** What a copy earns, by position. */
  public final long[] values;

  /** The most copies in a bin, by position. */
  public final int[] copies;

  /** What a copy takes, by position and resource. */
  public final long[][] sizes;

  /**
   * The penalties that are left to the search, as the completion table does not account for them.
   */
  public final List<Penalty> penalties;

  /** The restrictions that are left to the search. */
  public final List<Restriction> restrictions;

  private Knapsack(
      NodeItems node,
      PricingProblem pricing,
      int[] types,
      int[] items,
      List<Penalty> penalties,
      List<Restriction> restrictions) {
    this.node = node;
    this.pricing = pricing;
    this.types = types;
    this.items = items;
    this.penalties = penalties;
    this.restrictions = restrictions;
    values = new long[items.length];
    copies = new int[items.length];
    sizes = new long[items.length][];
    for (int k = 0; k < items.length; k++) {
      values[k] = pricing.values(types[0])[items[k]];
      copies[k] = mostCopies(node, types, items[k]);
      sizes[k] = node.problem.item(items[k]).size();
    }
  }

  /** All classes that one of the types can take, heaviest first. */
  public static Knapsack ofAll(NodeItems node, PricingProblem pricing, int... types) {
    return of(node, pricing, types, _ -> true);
  }

  /** The classes that can lower a column's reduced cost or make it admissible, heaviest first. */
  public static Knapsack ofUseful(NodeItems node, PricingProblem pricing, int... types) {
    boolean anyMayHelp =
        node.minimumLoad[types[0]] > 0
            || !node.tightenings.isEmpty()
            || node.restrictions.stream()
                .anyMatch(rule -> !rule.hereditary() && !(rule instanceof CountRestriction))
            || pricing.penalties().stream()
                .filter(penalty ->
                    !(penalty.term() instanceof ComponentBounds
                        || penalty.term() instanceof StepTerm))
                .anyMatch(penalty -> penalty.weight() < 0 || !penalty.term().monotone());
    BitSet favoured = favoured(node, pricing.penalties(), node.restrictions);
    long[] values = pricing.values(types[0]);
    return of(node, pricing, types, item -> anyMayHelp || values[item] > 0 || favoured.get(item));
  }

  private static Knapsack of(
      NodeItems node, PricingProblem pricing, int[] types, IntPredicate wanted) {
    int[] items = new int[node.byWeight.length];
    int count = 0;
    for (int item : node.byWeight) {
      if (wanted.test(item) && mostCopies(node, types, item) > 0) {
        items[count++] = item;
      }
    }
    return new Knapsack(
        node, pricing, types, Arrays.copyOf(items, count), pricing.penalties(), node.restrictions);
  }

  private static int mostCopies(NodeItems node, int[] types, int item) {
    int most = 0;
    for (int type : types) {
      most = Math.max(most, node.mostCopies[type][item]);
    }
    return most;
  }

  /** The classes that count towards a reward, or towards a count that must be reached. */
  private static BitSet favoured(
      NodeItems node, List<Penalty> penalties, List<Restriction> restrictions) {
    BitSet favoured = new BitSet();
    for (Penalty penalty : penalties) {
      if (penalty.weight() < 0 && penalty.term() instanceof ComponentBounds set) {
        set.bounds().forEach(bound -> favoured.set(bound.item()));
      } else if (penalty.term() instanceof StepTerm term) {
        term.steps().stream()
            .filter(step -> (step.amount() < 0) != (penalty.weight() < 0))
            .forEach(step -> favoured.set(step.item()));
      }
    }
    for (Restriction restriction : restrictions) {
      if (restriction instanceof CountRestriction counts && !counts.hereditary()) {
        favoured.set(counts.item());
      }
    }
    PatternProblem problem = node.problem;
    for (int item = problem.originalClasses();
        item < problem.items().size() && !favoured.isEmpty();
        item++) {
      favoured.set(item, IntStream.of(problem.members(item)).anyMatch(favoured::get));
    }
    return favoured;
  }

  /** This knapsack with the classes of some positions, in that order. */
  public Knapsack select(int[] positions) {
    return new Knapsack(
        node,
        pricing,
        types,
        IntStream.of(positions).map(k -> items[k]).toArray(),
        penalties,
        restrictions);
  }

  /** This knapsack by falling value for weight. */
  public Knapsack byDensity() {
    double[] density = new double[size()];
    Arrays.setAll(
        density, k -> values[k] <= 0 ? values[k] : values[k] / (double) node.weight[items[k]]);
    return select(
        IntStream.range(0, size())
            .boxed()
            .sorted((a, b) -> Double.compare(density[b], density[a]))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  /**
   * This knapsack with the classes first that earn a reward: past them, no bound need allow for it.
   */
  public Knapsack withFavouredFirst() {
    BitSet favoured = favoured(node, penalties, restrictions);
    return favoured.isEmpty()
        ? this
        : select(
            IntStream.concat(
                    IntStream.range(0, size()).filter(k -> favoured.get(items[k])),
                    IntStream.range(0, size()).filter(k -> !favoured.get(items[k])))
                .toArray());
  }

  /** This knapsack with fewer penalties and restrictions left to the search. */
  public Knapsack leaving(List<Penalty> otherPenalties, List<Restriction> otherRestrictions) {
    return new Knapsack(node, pricing, types, items, otherPenalties, otherRestrictions);
  }

  /** The number of positions. */
  public int size() {
    return items.length;
  }

  /** The limit on each resource in the first bin type. */
  public long[] capacity() {
    return node.problem.binType(types[0]).capacity();
  }
}
