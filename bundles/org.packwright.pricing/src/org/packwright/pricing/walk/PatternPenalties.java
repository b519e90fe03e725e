package org.packwright.pricing.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Term;
import org.packwright.api.solve.PricingProblem.Penalty;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.PenaltyCounters;

/**
 * The penalties of the bin that a walk is filling. Monotone terms of known kinds are tracked copy
 * by copy, and prune the walk; the others are deferred until a column looks good without them.
 */
final class PatternPenalties {
  /** A hope so large that it prunes nothing, and so small that sums with it do not overflow. */
  private static final long BOUNDLESS = 1L << 61;

  /** A penalty that is zero whenever a tracked term is, unless that gate is negative. */
  private record Deferred(Penalty penalty, int gate) {}

  private final PatternProblem problem;
  private final List<Deferred> deferred = new ArrayList<>();
  private final PenaltyCounters penalties;
  private final long[] counters;
  private final long[] hopes;
  private final long deferredHope;

  PatternPenalties(Knapsack knapsack, int binType) {
    problem = knapsack.pricing.problem();
    List<Penalty> tracked = new ArrayList<>();
    long hope = 0;
    for (Penalty penalty : PenaltyCounters.withStepsApart(knapsack.penalties)) {
      Term term = penalty.term();
      if (term.monotone() && PenaltyCounters.known(term)) {
        tracked.add(penalty);
        continue;
      }
      hope =
          plus(hope, -penalty.weight(), penalty.weight() < 0 ? most(term, knapsack) : term.least());
      deferred.add(new Deferred(penalty, term instanceof Rank1Term ? tracked.size() : -1));
      if (term instanceof Rank1Term cut) {
        Term full =
            new Rank1Term(cut.items(), cut.numerators(), cut.denominator(), Optional.empty());
        tracked.add(new Penalty(full, 0));
      }
    }
    deferredHope = hope;
    penalties = new PenaltyCounters(problem, binType, tracked);
    counters = penalties.empty();
    hopes = hopesOf(knapsack, tracked);
  }

  /** A reward stays in sight up to the last position that counts towards it. */
  private long[] hopesOf(Knapsack knapsack, List<Penalty> tracked) {
    long[] byPosition = new long[knapsack.size() + 1];
    Arrays.fill(byPosition, deferredHope);
    if (tracked.stream().allMatch(penalty -> penalty.weight() >= 0)) {
      return byPosition;
    }
    long[] all = penalties.empty();
    for (int k = 0; k < knapsack.size(); k++) {
      penalties.shift(all, knapsack.items[k], knapsack.copies[k]);
    }
    BitSet seen = new BitSet();
    for (int k = knapsack.size() - 1; k >= 0; k--) {
      byPosition[k] = byPosition[k + 1];
      for (int c : penalties.touchedBy(knapsack.items[k])) {
        if (!seen.get(c)) {
          seen.set(c);
          byPosition[k] =
              plus(byPosition[k], Math.max(0, -tracked.get(c).weight()), penalties.value(c, all));
        }
      }
    }
    return byPosition;
  }

  private static long most(Term term, Knapsack knapsack) {
    if (!(term instanceof Rank1Term cut)) {
      return term.most();
    }
    long sum = 0;
    for (int k = 0; k < knapsack.size(); k++) {
      sum +=
          (long) knapsack.copies[k]
              * IntStream.of(knapsack.node.problem.members(knapsack.items[k]))
                  .map(cut::numeratorOf)
                  .sum();
    }
    return sum / cut.denominator();
  }

  private static long plus(long hope, long weight, long value) {
    return hope == BOUNDLESS || hope + (double) weight * value >= BOUNDLESS
        ? BOUNDLESS
        : hope + weight * value;
  }

  /** What the tracked terms add to an empty bin. */
  long ofEmptyBin() {
    return penalties.total(penalties.empty(), penalties.empty());
  }

  /** Adds copies, or takes them out again, and returns what the tracked terms add to the cost. */
  long shift(int item, int copies) {
    return counters.length == 0 ? 0 : penalties.shift(counters, item, copies);
  }

  /** The most by which all terms can lower the cost of the bin, filled on from a position. */
  long hope(int position) {
    return hopes[position];
  }

  /** The most by which the deferred terms can lower the cost of the bin as it is. */
  long deferredHope() {
    return deferredHope;
  }

  /** What the deferred terms add to the bin as it is, which is the given column. */
  long deferred(Column column) {
    if (deferred.isEmpty()) {
      return 0;
    }
    Column original = problem.expand(column);
    long cost = 0;
    for (Deferred entry : deferred) {
      if (entry.gate < 0 || penalties.value(entry.gate, counters) > 0) {
        cost += entry.penalty.weight() * entry.penalty.term().valueOf(original);
      }
    }
    return cost;
  }
}
