package org.packwright.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Term;
import org.packwright.api.solve.PricingProblem;

/**
 * A round's non-linear terms. Rank-1 cuts are followed item by item; any other term is hoped the
 * best of until a pattern is finished.
 */
final class Penalties {
  private static final int[] NONE = {};

  /** The most that the terms which are not followed can add to a pattern's value. */
  final long hope;

  /** Whether a finished pattern must be valued afresh. */
  final boolean opaque;

  /** Whether an item that earns nothing can still improve a pattern. */
  final boolean rewardsAnyItem;

  private final long[] weights;
  private final int[] denominators;
  private final long[] sums;

  /** For each class, pairs of a cut and the class's numerator in it. */
  private final int[][] cutsOf;

  Penalties(PricingProblem pricing) {
    PatternProblem problem = pricing.problem();
    int count = pricing.penalties().size();
    weights = new long[count];
    denominators = new int[count];
    sums = new long[count];
    cutsOf = new int[problem.items().size()][];
    Arrays.fill(cutsOf, NONE);
    List<PricingProblem.Penalty> others = new ArrayList<>();
    for (int cut = 0; cut < count; cut++) {
      PricingProblem.Penalty penalty = pricing.penalties().get(cut);
      if (penalty.term() instanceof Rank1Term term && term.monotone() && penalty.weight() > 0) {
        follow(cut, term, penalty.weight());
      } else {
        others.add(penalty);
      }
    }
    for (int merged = problem.originalClasses();
        merged < cutsOf.length && count > others.size();
        merged++) {
      Merge merge = problem.merges().get(merged - problem.originalClasses());
      cutsOf[merged] = joined(cutsOf[merge.first()], cutsOf[merge.second()]);
    }
    hope =
        others.stream()
            .mapToLong(other ->
                -other.weight()
                    * (other.weight() > 0 ? other.term().least() : most(other.term(), problem)))
            .sum();
    opaque = !others.isEmpty();
    rewardsAnyItem =
        others.stream().anyMatch(other -> other.weight() < 0 || !other.term().monotone());
  }

  private static long most(Term term, PatternProblem problem) {
    if (!(term instanceof Rank1Term cut)) {
      return term.most();
    }
    long sum = 0;
    for (int item = 0; item < problem.items().size(); item++) {
      int index = item;
      long copies =
          IntStream.range(0, problem.binTypes().size())
              .map(type -> problem.mostCopies(type, index))
              .max()
              .orElse(0);
      sum += copies * IntStream.of(problem.members(item)).map(cut::numeratorOf).sum();
    }
    return sum / cut.denominator();
  }

  private void follow(int cut, Rank1Term term, long weight) {
    weights[cut] = weight;
    denominators[cut] = term.denominator();
    for (int k = 0; k < term.items().size(); k++) {
      int item = term.items().get(k);
      cutsOf[item] = joined(cutsOf[item], new int[] {cut, term.numerators().get(k)});
    }
  }

  private static int[] joined(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /**
   * Adds copies of a class, or takes them out again, and returns the change in the followed
   * penalties.
   */
  long change(int item, int copies) {
    int[] cuts = cutsOf[item];
    long change = 0;
    for (int k = 0; k < cuts.length; k += 2) {
      int cut = cuts[k];
      long before = sums[cut];
      sums[cut] = before + (long) cuts[k + 1] * copies;
      change += weights[cut] * (sums[cut] / denominators[cut] - before / denominators[cut]);
    }
    return change;
  }
}
