package org.packwright.heuristics.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/** Packs single copies into equal bins. Classes are numbered by rank here, the smallest first. */
final class FillSampler {
  /** So many random copies in a row that do not fit end a filling. */
  private static final int MOST_MISSES = 4;

  private final long capacity;
  private final RandomGenerator random;
  private final int[] classes;
  private final long[] sizes;
  private final int[] left;
  private final BitSet present = new BitSet();

  /** A rank for each copy, to draw from; packed ones are weeded out now and then. */
  private int[] urn = {};

  private int copies;
  private final int[] filling;
  private int filled;

  FillSampler(PatternProblem problem, long[] counts, RandomGenerator random) {
    this.random = random;
    capacity = problem.binType(0).capacity()[0];
    classes =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparingLong(item -> problem.item(item).size()[0]))
            .mapToInt(Integer::intValue)
            .toArray();
    sizes = IntStream.of(classes).mapToLong(item -> problem.item(item).size()[0]).toArray();
    left = IntStream.of(classes).map(item -> (int) counts[item]).toArray();
    IntStream.range(0, left.length).forEach(rank -> present.set(rank, left[rank] > 0));
    copies = IntStream.of(left).sum();
    filling = new int[copies];
  }

  /** Empty as soon as it is clear that so many bins will not do, or when stopped. */
  Optional<Packing> pack(long mostBins, int draws, StopSignal stop) {
    double spareRoom =
        (double) mostBins * capacity
            - IntStream.range(0, left.length)
                .mapToDouble(rank -> (double) left[rank] * sizes[rank])
                .sum();
    List<Column> bins = new ArrayList<>();
    while (copies > 0) {
      if (spareRoom < 0 || sizes[present.length() - 1] > capacity || stop.shouldStop()) {
        return Optional.empty();
      }
      if (urn.length == 0 || urn.length > 1.1 * copies) {
        urn =
            present.stream()
                .flatMap(rank -> IntStream.generate(() -> rank).limit(left[rank]))
                .toArray();
      }
      int[] best = tightest(draws);
      IntStream.of(best).forEach(rank -> change(rank, -1));
      copies -= best.length;
      spareRoom -= capacity - IntStream.of(best).mapToLong(rank -> sizes[rank]).sum();
      bins.add(Column.of(0, IntStream.of(best).map(rank -> classes[rank]).toArray()));
    }
    return Optional.of(Packing.of(bins));
  }

  /**
   * Each draw adds random copies to the largest, and on the way tries to close with the best fit.
   */
  private int[] tightest(int draws) {
    int largest = present.length() - 1;
    int[] best = {largest};
    long leastWaste = Long.MAX_VALUE;
    for (int draw = 0; draw < draws && leastWaste > 0; draw++) {
      long room = capacity - put(largest);
      for (int last = bestFit(room); last >= 0; last = bestFit(room)) {
        if (room - sizes[last] < leastWaste) {
          leastWaste = room - sizes[last];
          best = Arrays.copyOf(filling, filled + 1);
          best[filled] = last;
        }
        room -= put(randomFit(room, last));
      }
      while (filled > 0) {
        change(filling[--filled], 1);
      }
    }
    return best;
  }

  private int randomFit(long room, int otherwise) {
    for (int miss = 0; miss < MOST_MISSES; miss++) {
      int rank = urn[random.nextInt(urn.length)];
      if (left[rank] > 0 && sizes[rank] <= room) {
        return rank;
      }
    }
    return otherwise;
  }

  /** The largest rank left that fits; -1 if none does. */
  private int bestFit(long room) {
    int at = Arrays.binarySearch(sizes, room);
    return present.previousSetBit(at >= 0 ? at : -at - 2);
  }

  private long put(int rank) {
    change(rank, -1);
    filling[filled++] = rank;
    return sizes[rank];
  }

  private void change(int rank, int by) {
    left[rank] += by;
    present.set(rank, left[rank] > 0);
  }
}
