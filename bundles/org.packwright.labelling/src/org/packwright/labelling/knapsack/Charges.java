package org.packwright.labelling.knapsack;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Term;
import org.packwright.api.solve.PricingProblem;

/** Some penalties of a knapsack as {@link Charge}s, whose counters share one array. */
public final class Charges {
  /** What a copy of a class adds: amounts for some counters, which belong to some charges. */
  private record Effect(int[] counters, long[] amounts, int[] charges) {}

  private static final Effect NONE = new Effect(new int[0], new long[0], new int[0]);

  private final Charge[] charges;
  private final long[] weights;
  private final int[] offsets;
  private final long[] ceilings;
  private final Effect[] effects;
  private final long[] scratch;

  /** Takes penalties whose terms are all {@link #known}. */
  public Charges(Knapsack knapsack, List<PricingProblem.Penalty> penalties) {
    charges =
        penalties.stream()
            .map(penalty -> Charge.of(penalty.term(), knapsack.binType).orElseThrow())
            .toArray(Charge[]::new);
    weights = penalties.stream().mapToLong(PricingProblem.Penalty::weight).toArray();
    offsets = new int[charges.length + 1];
    for (int c = 0; c < charges.length; c++) {
      offsets[c + 1] = offsets[c] + charges[c].counters();
    }
    ceilings =
        Stream.of(charges)
            .flatMapToLong(
                charge -> IntStream.range(0, charge.counters()).mapToLong(charge::ceiling))
            .toArray();
    scratch = new long[ceilings.length];
    PatternProblem problem = knapsack.pricing.problem();
    effects = new Effect[problem.items().size()];
    for (int item : knapsack.items) {
      effects[item] = charges.length == 0 ? NONE : effectOf(problem.members(item));
    }
  }

  /** Whether a term can be a charge. */
  public static boolean known(Term term) {
    return Charge.of(term, 0).isPresent();
  }

  private Effect effectOf(int[] members) {
    IntStream.Builder counters = IntStream.builder();
    LongStream.Builder amounts = LongStream.builder();
    BitSet touched = new BitSet();
    for (int c = 0; c < charges.length; c++) {
      for (int counter = 0; counter < charges[c].counters(); counter++) {
        long amount = 0;
        for (int member : members) {
          amount += charges[c].step(counter, member);
        }
        if (amount > 0) {
          counters.add(offsets[c] + counter);
          amounts.add(amount);
          touched.set(c);
        }
      }
    }
    return new Effect(
        counters.build().toArray(), amounts.build().toArray(), touched.stream().toArray());
  }

  /** The counters of an empty bin. */
  public long[] empty() {
    return new long[ceilings.length];
  }

  /** The charges to which a class makes a difference. */
  public int[] touchedBy(int item) {
    return effects[item].charges;
  }

  /** Counters with copies of a class added; the same array if that changes nothing. */
  public long[] plus(long[] counters, int item, int copies) {
    Effect effect = effects[item];
    long[] sum = effect.counters.length == 0 ? counters : counters.clone();
    for (int e = 0; e < effect.counters.length; e++) {
      int counter = effect.counters[e];
      sum[counter] = capped(counter, sum[counter], effect.amounts[e] * copies);
    }
    return sum;
  }

  /** Adds copies in place, or takes them out again, and returns the change in the total. */
  public long shift(long[] counters, int item, int copies) {
    Effect effect = effects[item];
    long change = 0;
    for (int c : effect.charges) {
      change -= weights[c] * value(c, counters);
    }
    for (int e = 0; e < effect.counters.length; e++) {
      counters[effect.counters[e]] += effect.amounts[e] * copies;
    }
    for (int c : effect.charges) {
      change += weights[c] * value(c, counters);
    }
    return change;
  }

  /** The value of one charge's term. */
  public long value(int charge, long[] counters) {
    return charges[charge].value(counters, offsets[charge]);
  }

  /** What all charges add to the reduced cost of a bin with the contents of two. */
  public long total(long[] counters, long[] others) {
    for (int counter = 0; counter < scratch.length; counter++) {
      scratch[counter] = capped(counter, counters[counter], others[counter]);
    }
    long total = 0;
    for (int c = 0; c < charges.length; c++) {
      total += weights[c] * value(c, scratch);
    }
    return total;
  }

  /** The least total that a bin can end with, if its counters grow by at most {@code rest}. */
  public long leastTotal(long[] counters, long[] rest) {
    long total = 0;
    for (int c = 0; c < charges.length; c++) {
      total = Math.addExact(total, extreme(c, counters, rest, false));
    }
    return total;
  }

  /**
   * Whether one bin stays ahead of another, whatever is added to both.
   *
   * @param lead by how much it is ahead if both end with their {@link #leastTotal}
   */
  public boolean staysAhead(long[] one, long[] other, long[] rest, long lead) {
    long left = lead;
    for (int c = 0; c < charges.length && left >= 0; c++) {
      if (!Arrays.equals(one, offsets[c], offsets[c + 1], other, offsets[c], offsets[c + 1])) {
        long worst = extreme(c, one, rest, true);
        if (neverDearer(c, one, other)) {
          worst = Math.min(worst, extreme(c, other, rest, false));
        }
        left -= worst - extreme(c, one, rest, false);
      }
    }
    return left >= 0;
  }

  private boolean neverDearer(int c, long[] one, long[] other) {
    for (int at = offsets[c]; at < offsets[c + 1]; at++) {
      if (one[at] != other[at] && (one[at] > other[at]) == costs(c, at)) {
        return false;
      }
    }
    return true;
  }

  /** The most or the least that a charge can come to. */
  private long extreme(int c, long[] counters, long[] rest, boolean most) {
    for (int at = offsets[c]; at < offsets[c + 1]; at++) {
      scratch[at] = costs(c, at) == most ? capped(at, counters[at], rest[at]) : counters[at];
    }
    return Math.multiplyExact(weights[c], value(c, scratch));
  }

  /** Whether a higher counter means a higher reduced cost. */
  private boolean costs(int c, int at) {
    return charges[c].raises(at - offsets[c]) == (weights[c] > 0);
  }

  private long capped(int counter, long level, long added) {
    return level + Math.min(added, ceilings[counter] - level);
  }
}
