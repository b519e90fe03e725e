package org.packwright.labelling.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Term;
import org.packwright.api.solve.PricingProblem.Penalty;
import org.packwright.labelling.knapsack.Charges;
import org.packwright.labelling.knapsack.Knapsack;

/**
 * The penalties of the bin that a walk is filling. Monotone terms of known kinds are tracked copy
 * by copy, and prune the walk; the others are deferred until a column looks good without them.
 */
final class Tolls {
  /** A hope so large that it prunes nothing, and so small that sums with it do not overflow. */
  private static final long BOUNDLESS = 1L << 62;

  /** A penalty that is zero whenever a tracked charge is, unless that gate is negative. */
  private record Deferred(Penalty penalty, int gate) {}

  private final PatternProblem problem;
  private final List<Deferred> deferred = new ArrayList<>();
  private final Charges charges;
  private final long[] counters;
  private final long[] hopes;
  private final long deferredHope;

  Tolls(Knapsack knapsack) {
    problem = knapsack.pricing.problem();
    List<Penalty> tracked = new ArrayList<>();
    long hope = 0;
    for (Penalty penalty : knapsack.pricing.penalties()) {
      Term term = penalty.term();
      if (term.monotone() && Charges.known(term)) {
        tracked.add(penalty);
        continue;
      }
      hope = plus(hope, -penalty.weight(), penalty.weight() < 0 ? term.most() : term.least());
      deferred.add(new Deferred(penalty, term instanceof Rank1Term ? tracked.size() : -1));
      if (term instanceof Rank1Term cut) {
        Term full =
            new Rank1Term(cut.items(), cut.numerators(), cut.denominator(), Optional.empty());
        tracked.add(new Penalty(full, 0));
      }
    }
    deferredHope = hope;
    charges = new Charges(knapsack, tracked);
    counters = charges.empty();
    hopes = hopesOf(knapsack, tracked);
  }

  /** A reward stays in sight up to the last position that counts towards it. */
  private long[] hopesOf(Knapsack knapsack, List<Penalty> tracked) {
    long[] byPosition = new long[knapsack.size() + 1];
    Arrays.fill(byPosition, deferredHope);
    if (tracked.stream().allMatch(penalty -> penalty.weight() >= 0)) {
      return byPosition;
    }
    long[] all = charges.empty();
    for (int k = 0; k < knapsack.size(); k++) {
      all = charges.plus(all, knapsack.items[k], knapsack.copies[k]);
    }
    BitSet seen = new BitSet();
    for (int k = knapsack.size() - 1; k >= 0; k--) {
      byPosition[k] = byPosition[k + 1];
      for (int c : charges.touchedBy(knapsack.items[k])) {
        if (!seen.get(c)) {
          seen.set(c);
          byPosition[k] = plus(byPosition[k], -tracked.get(c).weight(), charges.value(c, all));
        }
      }
    }
    return byPosition;
  }

  /** A hope with a product added, if that is positive. */
  private static long plus(long hope, long weight, long value) {
    double product = (double) weight * value;
    if (product <= 0) {
      return hope;
    }
    return hope + product >= BOUNDLESS ? BOUNDLESS : hope + weight * value;
  }

  /** What the tracked terms add to an empty bin. */
  long ofEmptyBin() {
    return charges.total(charges.empty(), charges.empty());
  }

  /** Adds copies, or takes them out again, and returns what the tracked terms add to the cost. */
  long shift(int item, int copies) {
    return counters.length == 0 ? 0 : charges.shift(counters, item, copies);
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
      if (entry.gate < 0 || charges.value(entry.gate, counters) > 0) {
        cost += entry.penalty.weight() * entry.penalty.term().valueOf(original);
      }
    }
    return cost;
  }
}
