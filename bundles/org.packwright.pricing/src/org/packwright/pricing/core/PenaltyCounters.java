package org.packwright.pricing.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.StepTerm;
import org.packwright.api.model.Term;
import org.packwright.api.solve.PricingProblem;

/** Some penalties of a knapsack as {@link CountedTerm}s, whose counters share one array. */
public final class PenaltyCounters {
  /** What a copy of a class adds: amounts for some counters, which belong to some terms. */
  private record Effect(int[] counters, long[] amounts, int[] terms) {
    Effect plus(int counter, long amount, int term) {
      Effect longer =
          new Effect(
              Arrays.copyOf(counters, counters.length + 1),
              Arrays.copyOf(amounts, amounts.length + 1),
              terms.length > 0 && terms[terms.length - 1] == term
                  ? terms
                  : Arrays.copyOf(terms, terms.length + 1));
      longer.counters[counters.length] = counter;
      longer.amounts[amounts.length] = amount;
      longer.terms[longer.terms.length - 1] = term;
      return longer;
    }

    Effect plus(Effect other) {
      return terms.length == 0 || other.terms.length == 0
          ? (terms.length == 0 ? other : this)
          : new Effect(
              IntStream.concat(IntStream.of(counters), IntStream.of(other.counters)).toArray(),
              LongStream.concat(LongStream.of(amounts), LongStream.of(other.amounts)).toArray(),
              IntStream.concat(IntStream.of(terms), IntStream.of(other.terms))
                  .distinct()
                  .toArray());
    }
  }

  private static final Effect NONE = new Effect(new int[0], new long[0], new int[0]);

  private final CountedTerm[] terms;
  private final long[] weights;
  private final int[] offsets;
  private final long[] ceilings;
  private final Effect[] effects;
  private final long[] scratch;

  /** Takes penalties whose terms are all {@link #known}. */
  public PenaltyCounters(
      PatternProblem problem, int binType, List<PricingProblem.Penalty> penalties) {
    terms =
        penalties.stream()
            .map(penalty -> CountedTerm.of(penalty.term(), binType).orElseThrow())
            .toArray(CountedTerm[]::new);
    weights = penalties.stream().mapToLong(PricingProblem.Penalty::weight).toArray();
    offsets = new int[terms.length + 1];
    effects = new Effect[problem.items().size()];
    Arrays.fill(effects, NONE);
    for (int c = 0; c < terms.length; c++) {
      offsets[c + 1] = offsets[c] + terms[c].counters();
      noteEffects(c);
    }
    for (int merged = problem.originalClasses(); merged < effects.length; merged++) {
      Merge merge = problem.merges().get(merged - problem.originalClasses());
      effects[merged] = effects[merge.first()].plus(effects[merge.second()]);
    }
    ceilings = new long[offsets[terms.length]];
    for (int c = 0; c < terms.length; c++) {
      for (int at = offsets[c]; at < offsets[c + 1]; at++) {
        ceilings[at] = terms[c].ceiling(at - offsets[c]);
      }
    }
    scratch = new long[ceilings.length];
  }

  /** Whether a term can be counted. */
  public static boolean known(Term term) {
    return CountedTerm.of(term, 0).isPresent();
  }

  private void noteEffects(int c) {
    terms[c]
        .classes()
        .forEach(item -> {
          for (int counter = 0; counter < terms[c].counters(); counter++) {
            long amount = terms[c].step(counter, item);
            effects[item] =
                amount > 0 ? effects[item].plus(offsets[c] + counter, amount, c) : effects[item];
          }
        });
  }

  /** The counters of an empty bin. */
  public long[] empty() {
    return new long[ceilings.length];
  }

  /** The terms to which a class makes a difference. */
  public int[] touchedBy(int item) {
    return effects[item].terms;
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
    for (int c : effect.terms) {
      change -= weights[c] * value(c, counters);
    }
    for (int e = 0; e < effect.counters.length; e++) {
      counters[effect.counters[e]] += effect.amounts[e] * copies;
    }
    for (int c : effect.terms) {
      change += weights[c] * value(c, counters);
    }
    return change;
  }

  /** The value of one term's term. */
  public long value(int term, long[] counters) {
    return terms[term].value(counters, offsets[term]);
  }

  /** What all terms add to the reduced cost of a bin with the contents of two. */
  public long total(long[] counters, long[] others) {
    for (int counter = 0; counter < scratch.length; counter++) {
      scratch[counter] = capped(counter, counters[counter], others[counter]);
    }
    long total = 0;
    for (int c = 0; c < terms.length; c++) {
      total += weights[c] * value(c, scratch);
    }
    return total;
  }

  /** The least total that a bin can end with, if its counters grow by at most {@code rest}. */
  public long leastTotal(long[] counters, long[] rest) {
    long total = 0;
    for (int c = 0; c < terms.length; c++) {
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
    for (int c = 0; c < terms.length && left >= 0; c++) {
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

  /** The most or the least that a term can come to. */
  private long extreme(int c, long[] counters, long[] rest, boolean most) {
    for (int at = offsets[c]; at < offsets[c + 1]; at++) {
      scratch[at] = costs(c, at) == most ? capped(at, counters[at], rest[at]) : counters[at];
    }
    return Math.multiplyExact(weights[c], value(c, scratch));
  }

  /** Whether a higher counter means a higher reduced cost. */
  private boolean costs(int c, int at) {
    return terms[c].raises(at - offsets[c]) == (weights[c] > 0);
  }

  private long capped(int counter, long level, long added) {
    return level + Math.min(added, ceilings[counter] - level);
  }

  /** The penalties with each {@link StepTerm} taken apart into its steps, which can be counted. */
  public static List<PricingProblem.Penalty> withStepsApart(
      List<PricingProblem.Penalty> penalties) {
    List<PricingProblem.Penalty> apart = new ArrayList<>();
    for (PricingProblem.Penalty penalty : penalties) {
      if (penalty.term() instanceof StepTerm term) {
        term.steps()
            .forEach(step ->
                apart.add(step(step.item(), step.count(), penalty.weight() * step.amount())));
      } else {
        apart.add(penalty);
      }
    }
    return apart;
  }

  /** A penalty for holding at least so many copies of an original class. */
  public static PricingProblem.Penalty step(int item, int count, long weight) {
    return new PricingProblem.Penalty(
        new ComponentBounds(OptionalInt.empty(), List.of(new ComponentBounds.AtLeast(item, count))),
        weight);
  }
}
