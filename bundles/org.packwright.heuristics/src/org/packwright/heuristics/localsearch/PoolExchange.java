package org.packwright.heuristics.localsearch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;

/**
 * Unpacks three bins into a pool, and exchanges up to two items of another bin for up to two of the
 * pool until the pool fits into two bins. An exchange gains by filling the bin better and, less so,
 * by leaving the pool the smaller items; small losses are taken at random.
 */
final class PoolExchange {
  /**
   * How exchanges are judged for a while.
   *
   * @param noise the mean loss that is accepted, as a share of the capacity
   * @param bulk how much more than its size a large item counts
   */
  private record Acceptance(double noise, double bulk) {}

  /** Perfect packings need a calm search, and those with room to spare a bold one. */
  private static final List<Acceptance> ACCEPTANCES =
      List.of(
          new Acceptance(1e-4, 1e-3),
          new Acceptance(1e-3, 0.05),
          new Acceptance(1e-2, 1),
          new Acceptance(1e-4, 1e-3),
          new Acceptance(1e-4, 1e-3));

  private static final int EFFORT_PER_ACCEPTANCE = 15_000;
  private static final int UNPACKED_BINS = 3;

  private final long capacity;
  private final int[] classes;
  private final long[] sizes;
  private final List<int[]> bins = new ArrayList<>();
  private final RandomGenerator random;
  private long effortLeft;

  PoolExchange(PatternProblem problem, List<Column> columns, RandomGenerator random, long effort) {
    record Copy(int item, long size, int bin) {}
    this.random = random;
    effortLeft = effort;
    capacity = problem.binType(0).capacity()[0];
    List<Copy> copies = new ArrayList<>();
    for (int bin = 0; bin < columns.size(); bin++) {
      Column column = columns.get(bin);
      for (int k = 0; k < column.size(); k++) {
        int item = column.item(k);
        copies.addAll(
            Collections.nCopies(
                column.count(k), new Copy(item, problem.item(item).size()[0], bin)));
      }
    }
    copies.sort(Comparator.comparingLong(Copy::size).reversed());
    classes = copies.stream().mapToInt(Copy::item).toArray();
    sizes = copies.stream().mapToLong(Copy::size).toArray();
    IntStream.range(0, copies.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                copy -> copies.get(copy).bin(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(bin -> bins.add(bin.stream().mapToInt(Integer::intValue).toArray()));
  }

  /** The bins after a successful {@link #savesBin}. */
  List<Column> columns() {
    return bins.stream()
        .map(bin -> Column.of(0, IntStream.of(bin).map(copy -> classes[copy]).toArray()))
        .toList();
  }

  /** Tries to make do with one bin fewer; after a failure the bins are of no further use. */
  boolean savesBin(StopSignal stop) {
    if (bins.size() <= UNPACKED_BINS
        || Math.ceilDiv(LongStream.of(sizes).sum(), Math.max(1, capacity)) >= bins.size()) {
      return false;
    }
    bins.sort(Comparator.comparingLong(bin -> -ItemPool.load(sizes, bin)));
    List<int[]> emptiest = bins.subList(bins.size() - UNPACKED_BINS, bins.size());
    ItemPool pool = new ItemPool(sizes, emptiest.stream().flatMapToInt(IntStream::of).toArray());
    emptiest.clear();
    long effortAtStart = effortLeft;
    double impatience = 1;
    for (int at = 0, idle = 0;
        effortLeft > 0 && (at > 0 || !stop.shouldStop());
        at = (at + 1) % bins.size()) {
      Acceptance acceptance =
          ACCEPTANCES.get(
              (int) ((effortAtStart - effortLeft) / EFFORT_PER_ACCEPTANCE % ACCEPTANCES.size()));
      ItemPool changed = exchange(at, pool, acceptance.bulk(), impatience * acceptance.noise());
      if (changed != null) {
        pool = changed;
        effortLeft -= pool.picks().size() / 4;
        if (bins.addAll(pool.inTwoBins(capacity))) {
          return true;
        }
        impatience = 1;
        idle = 0;
      } else if (++idle % bins.size() == 0) {
        impatience *= 2;
      }
    }
    return false;
  }

  /** Makes a bin's best exchange if that is acceptable, and returns the new pool. */
  private @Nullable ItemPool exchange(int index, ItemPool pool, double bulk, double noise) {
    int[] bin = bins.get(index);
    long room = capacity - ItemPool.load(sizes, bin);
    effortLeft -= 1 + bin.length * bin.length / 16;
    double bestGain = noise * capacity * Math.log(random.nextDouble());
    ItemPool.Pick out = null;
    ItemPool.Pick in = null;
    for (int a = -1; a < bin.length; a++) {
      for (int b = -1; b < Math.max(0, a); b++) {
        int first = a < 0 ? ItemPool.NONE : bin[a];
        int second = b < 0 ? ItemPool.NONE : bin[b];
        long size = size(first) + size(second);
        for (int at = pool.largestWithin(room + size); at >= 0; at--) {
          ItemPool.Pick pick = pool.picks().get(at);
          double gain =
              pick.size()
                  - size
                  + bulk
                      * (squares(pick.first(), pick.second()) - squares(first, second))
                      / capacity;
          if (gain != 0 && gain > bestGain) {
            bestGain = gain;
            in = pick;
            out = new ItemPool.Pick(first, second, size);
          }
          // Without gain or loss the sizes are the same, so the next pick gets its turn.
          if (gain != 0) {
            break;
          }
        }
      }
    }
    if (in == null || out == null) {
      return null;
    }
    bins.set(index, ItemPool.exchanging(bin, out, in));
    return pool.exchanging(in, out);
  }

  private long size(int item) {
    return item == ItemPool.NONE ? 0 : sizes[item];
  }

  private double squares(int first, int second) {
    return (double) size(first) * size(first) + (double) size(second) * size(second);
  }
}
