package org.packwright.heuristics.constructive;

import java.util.ArrayList;
import java.util.List;
import org.packwright.api.model.BinType;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.PatternProblem;

/**
 * Empty bins of a type.
 *
 * @param cost the objective's value for an empty one
 * @param weight the capacity as a single number
 */
record BinSupply(int type, long cost, double weight, long count) {
  /** The whole stock of each type, in the problem's order. */
  static List<BinSupply> of(PatternProblem problem, SurrogateSizes weights) {
    List<BinSupply> supplies = new ArrayList<>();
    for (int t = 0; t < problem.binTypes().size(); t++) {
      BinType type = problem.binType(t);
      long cost =
          problem.objective().measure().term() instanceof LinearTerm term
              ? term.perBin().get(t)
              : 1;
      supplies.add(new BinSupply(t, cost, weights.of(type.capacity()), type.most()));
    }
    return supplies;
  }

  /** The least cost of a unit of capacity that is in stock. */
  static double leastPrice(List<BinSupply> supplies) {
    return supplies.stream()
        .filter(supply -> supply.count() > 0)
        .mapToDouble(BinSupply::price)
        .min()
        .orElse(0);
  }

  /** The cost of each unit of capacity. */
  double price() {
    return weight == 0 ? Double.POSITIVE_INFINITY : cost / weight;
  }

  BinSupply withCount(long newCount) {
    return new BinSupply(type, cost, weight, newCount);
  }
}
