package org.packwright.heuristics.constructive;

import java.util.ArrayList;
import java.util.List;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;

/**
 * Copies of a class that are all required, or all optional at one profit.
 *
 * @param weight one copy's size as a single number
 */
record ItemLot(int item, long[] size, double weight, long count, boolean required, long profit) {
  /** The lots of a problem, by class and then by falling profit. */
  static List<ItemLot> of(PatternProblem problem, SurrogateSizes weights) {
    List<ItemLot> lots = new ArrayList<>(problem.items().size());
    Measure measure = problem.objective().measure();
    for (int i = 0; i < problem.items().size(); i++) {
      ItemClass item = problem.item(i);
      double weight = weights.of(item.size());
      if (item.required() > 0) {
        lots.add(new ItemLot(i, item.size(), weight, item.required(), true, 0));
      }
      for (ItemClass.Tier tier : item.optional()) {
        lots.add(
            new ItemLot(i, item.size(), weight, tier.count(), false, measure.perSkipped(tier)));
      }
    }
    return lots;
  }

  /** The profit for each unit of weight. */
  double density() {
    return weight == 0 ? Double.POSITIVE_INFINITY : profit / weight;
  }

  ItemLot withCount(long newCount) {
    return new ItemLot(item, size, weight, newCount, required, profit);
  }
}
