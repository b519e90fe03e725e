package org.packwright.heuristics.localsearch;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/** An assignment of copies to bins, which may be overfull. Loads are exact. */
public final class OverloadedBins {
  /** By resource, the largest capacity. */
  final long[] capacity;

  /** What each copy takes of each resource. */
  final long[][] sizes;

  private final long[][] excesses;
  private final int[][] contents;
  private final int[] counts;

  OverloadedBins(int bins, long[] capacity, long[][] sizes) {
    this(Collections.nCopies(bins, capacity), capacity, sizes);
  }

  OverloadedBins(List<long[]> capacities, long[] largest, long[][] sizes) {
    capacity = largest;
    this.sizes = sizes;
    excesses =
        capacities.stream()
            .map(room -> LongStream.of(room).map(amount -> -amount).toArray())
            .toArray(long[][]::new);
    contents = new int[excesses.length][4];
    counts = new int[excesses.length];
  }

  /** The class of each copy; the copies of a class are neighbours, the bulkiest class first. */
  public static int[] classesOfCopies(PatternProblem problem, IntToDoubleFunction bulk) {
    return IntStream.range(0, problem.items().size())
        .boxed()
        .sorted(Comparator.comparingDouble(item -> -bulk.applyAsDouble(item)))
        .flatMapToInt(item -> IntStream.generate(() -> item).limit(problem.item(item).count()))
        .toArray();
  }

  /** The bins that hold anything, given each copy's class and each bin's type. */
  Packing packing(int[] itemOf, IntUnaryOperator typeOf) {
    return Packing.of(
        IntStream.range(0, size())
            .filter(bin -> counts[bin] > 0)
            .mapToObj(bin ->
                Column.of(
                    typeOf.applyAsInt(bin),
                    Arrays.stream(contents[bin], 0, counts[bin])
                        .map(copy -> itemOf[copy])
                        .toArray()))
            .toList());
  }

  int size() {
    return counts.length;
  }

  int countIn(int bin) {
    return counts[bin];
  }

  int copyIn(int bin, int place) {
    return contents[bin][place];
  }

  /** By how much a bin is overfull in a resource; negative where it has room. */
  long excess(int bin, int resource) {
    return excesses[bin][resource];
  }

  void add(int bin, int copy) {
    if (counts[bin] == contents[bin].length) {
      contents[bin] = Arrays.copyOf(contents[bin], 2 * counts[bin]);
    }
    contents[bin][counts[bin]++] = copy;
    for (int d = 0; d < capacity.length; d++) {
      excesses[bin][d] += sizes[copy][d];
    }
  }

  /** Adds a copy to the bin where it adds the least overload. */
  void addWhereItHurtsLeast(int copy) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int bin = 0; bin < size(); bin++) {
      double added = 0;
      for (int d = 0; d < capacity.length; d++) {
        long size = sizes[copy][d];
        added += (double) Math.clamp(excess(bin, d) + size, 0, size) / Math.max(1, capacity[d]);
      }
      if (added < least) {
        least = added;
        best = bin;
      }
    }
    add(best, copy);
  }

  void move(int copy, int from, int to) {
    int place = 0;
    while (contents[from][place] != copy) {
      place++;
    }
    contents[from][place] = contents[from][--counts[from]];
    for (int d = 0; d < capacity.length; d++) {
      excesses[from][d] -= sizes[copy][d];
    }
    add(to, copy);
  }
}
