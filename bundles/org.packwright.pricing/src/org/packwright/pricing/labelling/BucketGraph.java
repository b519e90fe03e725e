package org.packwright.pricing.labelling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.model.ConsumptionWindows;
import org.packwright.api.model.PatternProblem;

/**
 * The path generator graph of a bin type, whose arcs put copies of a class into the bin. An arc has
 * a window, and may have been eliminated for some buckets of the first resource, from which a path
 * then jumps to the next bucket that has it. Neither makes less consumption worse, so dominance
 * stays as it is. Both presume that the classes come in their own order.
 */
final class BucketGraph {
  final long[] capacity;
  private final PatternProblem problem;
  private final ConsumptionWindows windows;
  private final long width;

  /** By class, the buckets of that width from which its arcs still start; empty for all. */
  private final Map<Integer, BitSet> kept;

  BucketGraph(PatternProblem problem, int type, long width, Map<Integer, BitSet> kept) {
    this.problem = problem;
    this.width = width;
    this.kept = kept;
    capacity = problem.binType(type).capacity();
    windows = ConsumptionWindows.of(problem);
  }

  /** The graph without the arcs that were eliminated at the problem's node or above it. */
  static BucketGraph reduced(PatternProblem problem, int type) {
    return EliminatedArcs.of(problem)
        .map(arcs -> arcs.graphs().get(type))
        .map(old -> new BucketGraph(problem, type, old.width, old.kept))
        .orElseGet(() -> new BucketGraph(problem, type, 1, Map.of()));
  }

  /** Whether the arcs of a class may start from a bucket of some width. */
  boolean hasArcs(int item, int bucket, long bucketWidth) {
    BitSet starts = kept.get(item);
    return starts == null || bucketWidth != width || starts.get(bucket);
  }

  boolean hasPath(Column column) {
    long[] load = new long[capacity.length];
    for (int k = 0; k < column.size() && load != null; k++) {
      load = new Arcs(column.item(k)).forward(load, column.count(k));
    }
    return load != null;
  }

  /** The arcs of one class. */
  final class Arcs {
    private final long[] size;
    private final long[] lower = new long[capacity.length];
    private final long[] upper = new long[capacity.length];
    private final @Nullable BitSet starts;

    Arcs(int item) {
      size = problem.item(item).size();
      starts = kept.get(item);
      Arrays.setAll(lower, d -> windows.lower(item, d));
      Arrays.setAll(upper, d -> Math.min(capacity[d], windows.upper(item, d)));
    }

    /** The consumption after an arc, if a path can take it. */
    long @Nullable [] forward(long[] load, int count) {
      long[] next = new long[load.length];
      for (int d = 0; d < load.length; d++) {
        long amount = size[d] * count;
        long start = Math.max(load[d], lower[d] - amount);
        if (d == 0 && starts != null) {
          int bucket = starts.nextSetBit((int) (Math.min(start, capacity[0]) / width));
          start = bucket < 0 ? Long.MAX_VALUE : Math.max(start, bucket * width);
        }
        if (start > upper[d] - amount) {
          return null;
        }
        next[d] = start + amount;
      }
      return next;
    }

    /** The mirror image of {@link #forward}: consumption counts from the bin's far end. */
    long @Nullable [] backward(long[] load, int count) {
      long[] next = new long[load.length];
      for (int d = 0; d < load.length; d++) {
        long amount = size[d] * count;
        long start = Math.min(capacity[d] - load[d], upper[d]) - amount;
        if (d == 0 && starts != null && start >= 0) {
          start = Math.min(start, (starts.previousSetBit((int) (start / width)) + 1) * width - 1);
        }
        if (start < Math.max(0, lower[d] - amount)) {
          return null;
        }
        next[d] = capacity[d] - start;
      }
      return next;
    }
  }
}
