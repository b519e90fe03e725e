package org.packwright.heuristics;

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
record Supply(int type, long cost, double weight, long count) {
  /** The whole stock of each type, in the problem's order. */
  static List<Supply> of(PatternProblem problem, Weights weights) {
    List<Supply> supplies = new ArrayList<>();
    for (int t = 0; t < problem.binTypes().size(); t++) {
      BinType type = problem.binType(t);
      long cost =
          problem.objective().measure().term() instanceof LinearTerm term
              ? term.perBin().get(t)
              : 1;
      supplies.add(new Supply(t, cost, weights.of(type.capacity()), type.most()));
    }
    return supplies;
  }

  /** The least cost of a unit of capacity that is in stock. */
  static double leastPrice(List<Supply> supplies) {
    return supplies.stream()
        .filter(supply -> supply.count() > 0)
        .mapToDouble(Supply::price)
        .min()
        .orElse(0);
  }

  /** The cost of each unit of capacity. */
  double price() {
    return weight == 0 ? Double.POSITIVE_INFINITY : cost / weight;
  }

  Supply withCount(long newCount) {
    return new Supply(type, cost, weight, newCount);
  }
}
