package org.packwright.heuristics.exactcover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.packwright.api.model.PatternProblem;
import org.packwright.heuristics.localsearch.OverloadedBins;

/**
 * The patterns that a packing into a given number of bins can use, over single copies. Long ones
 * are countless, so none has more items than the mean bin, rounded up.
 */
final class FullPatterns {
  private static final int PATTERNS_PER_COPY = 60;
  private static final long MOST_STEPS = 5_000_000;

  /** The class of each copy, the largest first. */
  final int[] classOf;

  /** The copies of each pattern. */
  final List<int[]> patterns = new ArrayList<>();

  /** The room that all bins together may leave empty. */
  final long spareRoom;

  /** The items of the mean bin, rounded down. */
  final int usualLength;

  /** The copies that are left over when each bin has the usual number. */
  final int surplus;

  private final long[] sizes;
  private final long capacity;
  private long stepsLeft;

  FullPatterns(PatternProblem problem, long bins, long spareRoom) {
    this.spareRoom = spareRoom;
    capacity = problem.binType(0).capacity()[0];
    classOf = OverloadedBins.classesOfCopies(problem, item -> problem.item(item).size()[0]);
    sizes = IntStream.of(classOf).mapToLong(item -> problem.item(item).size()[0]).toArray();
    usualLength = (int) (sizes.length / bins);
    surplus = (int) (sizes.length % bins);
  }

  /** Adds all patterns of a length, unless they are too many. */
  boolean addAll(int length) {
    int before = patterns.size();
    boolean complete =
        visit(
            length,
            MOST_STEPS,
            pattern -> {
              patterns.add(pattern.clone());
              stepsLeft = patterns.size() > PATTERNS_PER_COPY * sizes.length ? -1 : stepsLeft;
            });
    if (!complete) {
      patterns.subList(before, patterns.size()).clear();
    }
    return complete;
  }

  /** Shows each pattern of a length in one array, and returns whether the steps sufficed. */
  boolean visit(int length, long steps, Consumer<int[]> visitor) {
    stepsLeft = steps;
    extend(new int[length], 0, 0, capacity, visitor);
    return stepsLeft >= 0;
  }

  /** The logarithm of the number of covers that differ only by swaps of equal copies. */
  double symmetry() {
    double symmetry = 0;
    for (int copy = 0, first = 0; copy < classOf.length; copy++) {
      first = classOf[copy] == classOf[first] ? first : copy;
      symmetry += StrictMath.log(copy - first + 1);
    }
    return symmetry;
  }

  long waste(int[] pattern) {
    long waste = capacity;
    for (int copy : pattern) {
      waste -= sizes[copy];
    }
    return waste;
  }

  private void extend(int[] pattern, int filled, int from, long room, Consumer<int[]> visitor) {
    int missing = pattern.length - filled;
    if (missing == 0) {
      visitor.accept(pattern);
      return;
    }
    int last = sizes.length - 1;
    for (int copy = firstWithin(room - (missing - 1) * sizes[sizes.length - 1], from);
        copy < sizes.length && missing * sizes[copy] >= room - spareRoom && --stepsLeft >= 0;
        copy++) {
      // The last item only grows as the one before it shrinks, so most are dismissed at a glance.
      while (missing == 2 && last > copy && sizes[copy] + sizes[last] < room - spareRoom) {
        last--;
      }
      if (missing != 2 || sizes[copy] + sizes[last] <= room) {
        pattern[filled] = copy;
        extend(pattern, filled + 1, copy + 1, room - sizes[copy], visitor);
      }
    }
  }

  private int firstWithin(long room, int from) {
    int low = from;
    int high = sizes.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sizes[middle] > room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
