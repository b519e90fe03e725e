package org.packwright.bounds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.bounds.cover.CoveringKnapsack;

/** What the bins in stock can hold, and what a number of them costs at least. */
final class StockCapacity {
  /** Sets of bin types are tried only while that stays cheap. */
  private static final int MOST_SETS = 200;

  private StockCapacity() {}

  /**
   * Holds the required items' volume against the stock, for all types and for the sets of types to
   * which items are confined.
   *
   * @throws InfeasibleException with the reason
   */
  static void check(PatternProblem problem) {
    if (problem.maxBins() == BinType.UNLIMITED
        && problem.binTypes().stream().allMatch(type -> type.most() == BinType.UNLIMITED)) {
      return;
    }
    Map<BitSet, long[]> volumes = volumesByTypes(problem);
    BitSet all = new BitSet();
    all.set(0, problem.binTypes().size());
    checkWithin(problem, all, volumes);
    volumes.keySet().stream()
        .limit(MOST_SETS)
        .forEach(types -> checkWithin(problem, types, volumes));
  }

  private static Map<BitSet, long[]> volumesByTypes(PatternProblem problem) {
    Map<BitSet, long[]> volumes = new LinkedHashMap<>();
    for (int i = 0; i < problem.items().size(); i++) {
      ItemClass item = problem.item(i);
      if (item.required() > 0) {
        BitSet types = new BitSet();
        for (int t = 0; t < problem.binTypes().size(); t++) {
          types.set(t, problem.binType(t).most() > 0 && problem.mostCopies(t, i) > 0);
        }
        if (types.isEmpty()) {
          throw new InfeasibleException(item.name() + " fits no bin that is in stock");
        }
        long[] volume = volumes.computeIfAbsent(types, _ -> new long[problem.dimensions()]);
        Arrays.setAll(
            volume,
            d -> Math.addExact(volume[d], Math.multiplyExact(item.required(), item.size()[d])));
      }
    }
    return volumes;
  }

  private static void checkWithin(
      PatternProblem problem, BitSet types, Map<BitSet, long[]> volumes) {
    long[] confined = new long[problem.dimensions()];
    volumes.forEach((takers, volume) -> {
      if (takers.stream().allMatch(types::get)) {
        Arrays.setAll(confined, d -> confined[d] + volume[d]);
      }
    });
    for (int d = 0; d < confined.length; d++) {
      long beyond = beyondStock(problem, types, d, confined[d]);
      if (beyond > 0) {
        String names =
            types.stream()
                .mapToObj(t -> "\"" + problem.binType(t).name() + "\"")
                .collect(Collectors.joining(", "));
        throw new InfeasibleException(
            "too little stock: the bins that may be used have room for at most %s%% of the required items%s%s"
                .formatted(
                    Math.min(99, (int) Math.ceil(100.0 * (confined[d] - beyond) / confined[d])),
                    types.cardinality() < problem.binTypes().size()
                        ? " that fit only " + names
                        : "",
                    confined.length > 1 ? ", in dimension " + (d + 1) : ""));
      }
    }
  }

  /** The volume that the largest allowed bins of some types leave over. */
  private static long beyondStock(PatternProblem problem, BitSet types, int resource, long volume) {
    long left = volume;
    long spare = CoveringKnapsack.spareBins(problem);
    Comparator<BinType> byCapacity = Comparator.comparingLong(type -> type.capacity()[resource]);
    for (BinType type :
        types.stream().mapToObj(problem::binType).sorted(byCapacity.reversed()).toList()) {
      long extra = Math.min(spare, type.most() - type.least());
      spare -= problem.maxBins() == BinType.UNLIMITED ? 0 : extra;
      left = CoveringKnapsack.lessBins(left, type.capacity()[resource], type.least() + extra);
    }
    return left;
  }

  /** The most of a resource that a bin in stock has. */
  static long largestCapacity(PatternProblem problem, int resource) {
    return problem.binTypes().stream()
        .filter(type -> type.most() > 0)
        .mapToLong(type -> type.capacity()[resource])
        .max()
        .orElse(0);
  }

  /**
   * The least cost of a packing with at least so many bins.
   *
   * @throws InfeasibleException if so many may not be used
   */
  static long costOfBins(PatternProblem problem, long bins) {
    long cost = problem.fixedValue(problem.objective().measure());
    long left = bins;
    List<Integer> types =
        IntStream.range(0, problem.binTypes().size())
            .boxed()
            .sorted(Comparator.comparingLong(t -> problem.binCost(t).orElseThrow()))
            .toList();
    for (int t : types) {
      left -= problem.binType(t).least();
    }
    for (int t : types) {
      BinType type = problem.binType(t);
      long extra = Math.clamp(left, 0, type.most() - type.least());
      left -= extra;
      cost =
          Math.addExact(
              cost, Math.multiplyExact(problem.binCost(t).orElseThrow(), type.least() + extra));
    }
    if (left > 0 || bins > problem.maxBins()) {
      throw new InfeasibleException(
          "too little stock: the required items need at least %s bin%s, but only %s may be used"
              .formatted(bins, bins == 1 ? "" : "s", Math.min(bins - left, problem.maxBins())));
    }
    return cost;
  }

  /**
   * A bound that is passed on, unless it says that the volumes cannot balance.
   *
   * @throws InfeasibleException for {@code Long.MAX_VALUE}
   */
  static long feasible(long bound) {
    if (bound == Long.MAX_VALUE) {
      throw new InfeasibleException(
          "too little stock: the bins that may be used cannot hold the required items");
    }
    return bound;
  }
}
