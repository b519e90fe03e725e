package org.packwright.branching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.ConsumptionWindows;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Node;

/**
 * Turns a solution that no window cuts off into a packing, as in Lemma 1 of Pessoa et al. Each item
 * of a fractional column is pinned to one level. A bin is then a chain of items whose levels leave
 * room for each other, and the flow problem is a matching: each item needs a successor of its own,
 * or one of the bins that the solution pays for.
 */
final class TightWindows {
  private final PatternProblem root;
  private final int[] items;
  private final long[][] levels;

  /** The type of each bin that may end a chain. */
  private final int[] bins;

  /** For each item, and then each bin, the position of the item before it, or -1. */
  private final int[] before;

  private TightWindows(
      PatternProblem root, Map<Column, Double> shares, ConsumptionWindows windows) {
    this.root = root;
    items =
        shares.keySet().stream().flatMapToInt(TightWindows::itemsOf).distinct().sorted().toArray();
    levels = new long[items.length][root.dimensions()];
    ConsumptionWindows pinned = windows;
    for (int k = 0; k < items.length; k++) {
      for (int d = 0; d < root.dimensions(); d++) {
        for (Column column : shares.keySet()) {
          if (column.countOf(items[k]) > 0) {
            int entry = Arrays.binarySearch(itemsOf(column).toArray(), items[k]);
            levels[k][d] = Math.max(levels[k][d], pinned.earliest(column, d)[entry]);
          }
        }
        pinned = pinned.narrowed(items[k], d, levels[k][d], levels[k][d]);
      }
    }
    double[] used = new double[root.binTypes().size()];
    shares.forEach((column, value) -> used[column.binType()] += value);
    bins =
        IntStream.range(0, used.length)
            .flatMap(type ->
                IntStream.generate(() -> type).limit((long) Math.ceil(used[type] - Node.TOLERANCE)))
            .toArray();
    before = new int[items.length + bins.length];
    Arrays.fill(before, -1);
  }

  /**
   * None if a fractional column holds a class of several copies, or if other rules forbid a chain.
   */
  static Optional<Packing> packing(
      PatternProblem root, Map<Column, Double> shares, ConsumptionWindows windows) {
    Map<Column, Long> whole = new LinkedHashMap<>();
    Map<Column, Double> fractional = new LinkedHashMap<>();
    shares.forEach((column, value) -> {
      if (IntegerBranchings.fractional(value)) {
        fractional.put(column, value);
      } else if (value > 0.5) {
        whole.put(column, Math.round(value));
      }
    });
    if (fractional.keySet().stream()
        .anyMatch(column ->
            column.layout().isPresent()
                || column.size() == 0
                || itemsOf(column).anyMatch(item -> root.item(item).count() > 1))) {
      return Optional.empty();
    }
    return new TightWindows(root, fractional, windows)
        .chains()
        .map(chains -> root.trim(chains.plus(new Packing(whole))))
        .filter(packing -> packing.bins().keySet().stream().allMatch(root::admits));
  }

  private static IntStream itemsOf(Column column) {
    return IntStream.range(0, column.size()).map(column::item);
  }

  private Optional<Packing> chains() {
    for (int k = 0; k < items.length; k++) {
      if (!augment(k, new BitSet())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Packing.of(
            IntStream.range(0, bins.length)
                .mapToObj(bin ->
                    Column.of(
                        bins[bin],
                        IntStream.iterate(before[items.length + bin], k -> k >= 0, k -> before[k])
                            .map(k -> items[k])
                            .toArray()))
                .toList()));
  }

  private boolean augment(int position, BitSet seen) {
    for (int next = position + 1; next < before.length; next++) {
      if (!seen.get(next) && mayFollow(position, next)) {
        seen.set(next);
        if (before[next] < 0 || augment(before[next], seen)) {
          before[next] = position;
          return true;
        }
      }
    }
    return false;
  }

  private boolean mayFollow(int position, int next) {
    return IntStream.range(0, root.dimensions())
        .allMatch(d ->
            levels[position][d]
                <= (next < items.length
                    ? levels[next][d] - root.item(items[next]).size()[d]
                    : root.binType(bins[next - items.length]).capacity()[d]));
  }
}
