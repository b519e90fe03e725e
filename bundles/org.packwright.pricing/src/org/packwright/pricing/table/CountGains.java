package org.packwright.pricing.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.CountRestriction;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.StepTerm;
import org.packwright.api.solve.PricingProblem.Penalty;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.PenaltyCounters;

/**
 * What each count of a class earns, once the terms and restrictions that look at that class alone
 * are taken in. A class that is part of a merged one has no count of its own, so its steps stay
 * penalties.
 */
final class CountGains {
  /** The gain of a count that a restriction forbids. */
  static final long FORBIDDEN = Long.MIN_VALUE;

  private static final int MOST_COPIES = 1000;

  /** The knapsack with what is left to the search. */
  final Knapsack rest;

  /** By class and count; null for a class whose gain is linear. */
  final long[] @Nullable [] byClass;

  private final BitSet unsuited = new BitSet();
  private final List<Penalty> penalties = new ArrayList<>();
  private final int[] mostCopies;
  private final long[] values;

  /** Takes the classes that may go in only with as many copies as the bin can hold. */
  CountGains(Knapsack knapsack, IntStream whole) {
    PatternProblem problem = knapsack.node.problem;
    int type = knapsack.types[0];
    mostCopies = knapsack.node.mostCopies[type];
    values = knapsack.pricing.values(type);
    byClass = new long[problem.items().size()][];
    for (int item = 0; item < byClass.length; item++) {
      if (item >= problem.originalClasses() || mostCopies[item] > MOST_COPIES) {
        IntStream.of(problem.members(item)).forEach(unsuited::set);
      }
    }
    for (Penalty penalty : knapsack.penalties) {
      if (penalty.term() instanceof StepTerm term) {
        term.steps()
            .forEach(step -> addStep(step.item(), step.count(), penalty.weight() * step.amount()));
      } else if (penalty.term() instanceof ComponentBounds set
          && set.bounds().size() == 1
          && set.appliesTo(type)) {
        addStep(set.bounds().getFirst().item(), set.bounds().getFirst().count(), penalty.weight());
      } else {
        penalties.add(penalty);
      }
    }
    List<Restriction> restrictions = new ArrayList<>();
    for (Restriction restriction : knapsack.restrictions) {
      if (restriction instanceof CountRestriction counts && !unsuited.get(counts.item())) {
        keepOnly(counts.item(), counts::allows);
      } else {
        restrictions.add(restriction);
      }
    }
    whole
        .filter(item -> !unsuited.get(item))
        .forEach(item -> keepOnly(item, count -> count == mostCopies[item]));
    rest = knapsack.leaving(penalties, restrictions);
  }

  private void addStep(int item, int from, long cost) {
    if (unsuited.get(item)) {
      penalties.add(PenaltyCounters.step(item, from, cost));
      return;
    }
    long[] gains = gainsOf(item);
    for (int count = from; count < gains.length; count++) {
      gains[count] -= cost;
    }
  }

  private void keepOnly(int item, IntPredicate allowed) {
    long[] gains = gainsOf(item);
    for (int count = 1; count < gains.length; count++) {
      gains[count] = allowed.test(count) ? gains[count] : FORBIDDEN;
    }
  }

  private long[] gainsOf(int item) {
    long[] gains = byClass[item];
    if (gains == null) {
      gains =
          LongStream.rangeClosed(0, mostCopies[item]).map(count -> count * values[item]).toArray();
      byClass[item] = gains;
    }
    return gains;
  }
}
