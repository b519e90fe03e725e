package org.packwright.pricing.labelling;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.packwright.api.solve.PricingProblem.Penalty;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.PenaltyCounters;

/** What a bin costs beside its items' values. */
record PathCosts(long bin, PenaltyCounters penalties, CutStates cuts) {
  /** Counters serve any order of the classes; in their own order, cuts need far less state. */
  static PathCosts of(Knapsack knapsack, boolean inClassOrder) {
    Map<Boolean, List<Penalty>> asStates =
        PenaltyCounters.withStepsApart(knapsack.penalties).stream()
            .collect(Collectors.partitioningBy(one -> inClassOrder && CutStates.takes(one)));
    int type = knapsack.types[0];
    return new PathCosts(
        knapsack.pricing.binCost(type),
        new PenaltyCounters(knapsack.node.problem, type, asStates.getOrDefault(false, List.of())),
        new CutStates(
            knapsack.node.problem.items().size(), asStates.getOrDefault(true, List.of())));
  }

  /** The reduced cost of the bin with the contents of two labels. */
  long joined(Label head, Label tail) {
    return bin
        - head.value
        - tail.value
        + penalties.total(head.counters, tail.counters)
        + cuts.joined(head.remainders, tail.remainders);
  }
}
