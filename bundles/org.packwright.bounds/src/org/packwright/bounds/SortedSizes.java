package org.packwright.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;

/** The required items' sizes in one resource, largest first, against the largest capacity. */
final class SortedSizes {
  final long capacity;
  private final long[] sizes;
  private final long[] counts;

  private SortedSizes(PatternProblem problem, int resource) {
    capacity = StockCapacity.largestCapacity(problem, resource);
    List<ItemClass> items =
        problem.items().stream()
            .filter(item -> item.required() > 0 && item.size()[resource] > 0)
            .sorted(Comparator.comparingLong(item -> -item.size()[resource]))
            .toList();
    sizes = items.stream().mapToLong(item -> item.size()[resource]).toArray();
    counts = items.stream().mapToLong(ItemClass::required).toArray();
  }

  /** The least cost of the bins that a bound on their number asks for, over all resources. */
  static long cost(PatternProblem problem, ToLongFunction<SortedSizes> leastBins) {
    StockCapacity.check(problem);
    long bins = 0;
    for (int resource = 0; resource < problem.dimensions(); resource++) {
      SortedSizes sizes = new SortedSizes(problem, resource);
      bins = Math.max(bins, sizes.capacity == 0 ? 0 : leastBins.applyAsLong(sizes));
    }
    return StockCapacity.costOfBins(problem, bins);
  }

  /**
   * The best bound from a dual feasible function applied after a threshold: items below the
   * threshold count nothing, and those that leave less room than that count a whole bin.
   *
   * @param whole the most that the function's values add up to in one bin
   */
  long leastBins(LongUnaryOperator function, long whole) {
    long[] values = new long[sizes.length];
    Arrays.setAll(values, k -> Math.multiplyExact(function.applyAsLong(sizes[k]), counts[k]));
    long alone = 0;
    int large = 0;
    for (; large < sizes.length && sizes[large] > capacity - sizes[large]; large++) {
      alone += counts[large];
    }
    long best = alone;
    long shared = 0;
    for (int small = large; small < sizes.length; small++) {
      for (; large > 0 && sizes[large - 1] <= capacity - sizes[small]; large--) {
        alone -= counts[large - 1];
        shared = Math.addExact(shared, values[large - 1]);
      }
      shared = Math.addExact(shared, values[small]);
      best = Math.max(best, alone + Math.ceilDiv(shared, whole));
    }
    return best;
  }
}
