package org.packwright.cartons.exact;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.cartons.model.NormalPositions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/** Numbers the parts of a small order, and remembers which rows the boxes of each can form. */
final class BoxSubsets {
  final Order order;
  private final Map<Long, NormalPositions> rows = new HashMap<>();

  BoxSubsets(Order order) {
    this.order = order;
  }

  /** A number of its own for each choice of counts. */
  long code(int[] counts) {
    long code = 0;
    for (int box = 0; box < counts.length; box++) {
      code = code * (order.box(box).count() + 1) + counts[box];
    }
    return code;
  }

  NormalPositions rows(int[] counts, StepBudget budget) {
    return rows.computeIfAbsent(
        code(counts),
        _ -> {
          NormalPositions reach = NormalPositions.onFloor(order, counts);
          budget.spend(100 + (long) IntStream.of(counts).sum() * reach.size());
          return reach;
        });
  }
}
