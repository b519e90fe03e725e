package org.packwright.pricing.labelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.table.CompletionTable;
import org.packwright.pricing.table.TableRow;

/** The labels over the first positions of a knapsack that can still lead to a wanted column. */
final class LabelFront {
  /**
   * What the two fronts of a bin type share.
   *
   * @param width of a bucket
   * @param byCount whether a class has an arc for each count, not a series for 1, 2, 4… copies
   */
  record Search(BucketGraph graph, PathCosts costs, long width, boolean byCount, Limits limits) {}

  /**
   * Which labels a front keeps.
   *
   * @param cost only reduced costs below it are wanted
   * @param inFront the most labels in all
   * @param inBucket the most in a bucket, under dominance
   */
  record Limits(long cost, int inFront, int inBucket, boolean dominance) {}

  /** A front's share of the heap; it doubles for a moment as the front advances. */
  private static final long FRONT_BYTES = 64L << 20;

  private static final int LABEL_BYTES = 160;

  final Knapsack knapsack;
  final CompletionTable table;
  private final Search search;
  private final PathCosts costs;
  private final boolean forward;
  private final int mostLabels;

  /** By position, what it and all later ones can add to the counters. */
  private final long[][] rests;

  private final BitSet passed = new BitSet();
  private List<Label> labels;
  private int next;
  private long leftOut = Long.MAX_VALUE;

  LabelFront(Search search, Knapsack knapsack, CompletionTable table, boolean forward) {
    this.search = search;
    this.knapsack = knapsack;
    this.table = table;
    this.forward = forward;
    costs = search.costs;
    long[] counters = costs.penalties().empty();
    rests = new long[knapsack.size() + 1][];
    rests[knapsack.size()] = counters;
    for (int k = knapsack.size() - 1; k >= 0; k--) {
      rests[k] = costs.penalties().plus(rests[k + 1], knapsack.items[k], knapsack.copies[k]);
    }
    long[] load = new long[knapsack.capacity().length];
    long bytes =
        LABEL_BYTES
            + (long) Long.BYTES * (load.length + counters.length)
            + knapsack.pricing.problem().items().size() / Byte.SIZE;
    mostLabels = Math.clamp(FRONT_BYTES / bytes, 1, search.limits.inFront());
    long cell = table.start(knapsack.types[0]);
    Label empty = new Label(load, cell, 0, counters, CutStates.NONE, new BitSet(), null);
    empty.promise = -costs.penalties().leastTotal(counters, rests[0]);
    labels = new ArrayList<>(List.of(empty));
  }

  List<Label> labels() {
    return labels;
  }

  /** A bound on the columns whose labels were dropped for want of room, or the largest long. */
  long leftOut() {
    return leftOut;
  }

  int bucketOf(long load) {
    return (int) (load / search.width);
  }

  /** The labels in their buckets, by their promises or else by their plain values. */
  Buckets sorted(boolean byPromise) {
    labels.forEach(label -> label.promise = byPromise ? label.promise : label.value);
    Buckets sorted = emptyBuckets(labels);
    labels.forEach(sorted::add);
    return sorted;
  }

  private Buckets emptyBuckets(List<Label> toAdd) {
    toAdd.sort(Buckets.ORDER);
    return new Buckets(Math.min(toAdd.size(), bucketOf(knapsack.capacity()[0]) + 1));
  }

  /** Decides the next position in all ways; once it is stopped, it loses labels. */
  void advance(StopSignal stop) {
    int position = next;
    BucketGraph.Arcs arcs = search.graph.new Arcs(knapsack.items[position]);
    int[] counts =
        search.byCount
            ? IntStream.rangeClosed(1, knapsack.copies[position]).toArray()
            : TableRow.pieces(knapsack.copies[position]);
    List<Label> grown = new ArrayList<>(labels);
    for (int c = 0; c < counts.length; c++) {
      for (Label label : labels) {
        Label longer = extended(label, position, arcs, counts[c]);
        if (longer != null) {
          grown.add(longer);
        }
      }
      if (c == counts.length - 1) {
        passed.set(knapsack.items[next++]);
        labels = thinned(grown, stop);
      } else if (!search.byCount) {
        labels = thinned(grown, stop);
        grown = new ArrayList<>(labels);
      } else if (grown.size() > 2L * mostLabels) {
        grown = thinned(grown, stop);
      }
    }
  }

  private @Nullable Label extended(Label label, int position, BucketGraph.Arcs arcs, int copies) {
    int item = knapsack.items[position];
    if (knapsack.sizes[position][0] * copies > search.graph.capacity[0] - label.load[0]
        || label.blocked.get(item)) {
      return null;
    }
    long[] load = forward ? arcs.forward(label.load, copies) : arcs.backward(label.load, copies);
    if (load == null) {
      return null;
    }
    int[] rivals = knapsack.pricing.problem().conflictsOf(item);
    BitSet blocked = rivals.length == 0 ? label.blocked : (BitSet) label.blocked.clone();
    for (int rival : rivals) {
      blocked.set(rival);
    }
    int[] remainders = costs.cuts().after(label.remainders, item, copies);
    Label longer =
        new Label(
            load,
            table.take(position, copies, label.cell),
            label.value + knapsack.values[position] * copies - costs.cuts().charge(),
            costs.penalties().plus(label.counters, item, copies),
            remainders,
            blocked,
            new Label.Trail(item, copies, label.trail));
    longer.bucket = bucketOf(load[0]);
    return longer;
  }

  private long leastCost(Label label) {
    return costs.bin() - label.promise - table.best(next, label.cell);
  }

  private List<Label> thinned(List<Label> grown, StopSignal stop) {
    for (Label label : grown) {
      label.promise = label.value - costs.penalties().leastTotal(label.counters, rests[next]);
    }
    grown.removeIf(label -> leastCost(label) >= search.limits.cost);
    return fewest(search.limits.dominance() ? undominated(grown, stop) : grown);
  }

  private List<Label> undominated(List<Label> grown, StopSignal stop) {
    Buckets kept = emptyBuckets(grown);
    for (Label label : grown) {
      if (kept.labels.size() % Buckets.DOMINANCE_WINDOW == 0 && stop.shouldStop()) {
        return new ArrayList<>();
      }
      if (kept.sizeOfLast(label.bucket) >= search.limits.inBucket()) {
        leftOut = Math.min(leftOut, leastCost(label));
      } else if (!kept.anyRival(label, rival -> dominates(rival, label))) {
        kept.add(label);
      }
    }
    return kept.labels;
  }

  private boolean dominates(Label one, Label other) {
    if (!one.isNoFullerThan(other)) {
      return false;
    }
    for (int i = one.blocked.nextSetBit(0); i >= 0; i = one.blocked.nextSetBit(i + 1)) {
      if (!passed.get(i) && !other.blocked.get(i)) {
        return false;
      }
    }
    long lead =
        one.promise
            - other.promise
            - costs.cuts().handicap(one.remainders, other.remainders, passed, forward);
    return costs.penalties().staysAhead(one.counters, other.counters, rests[next], lead);
  }

  /** Keeps the labels with the best bounds, if there are too many. */
  private List<Label> fewest(List<Label> kept) {
    if (kept.size() > mostLabels) {
      kept.sort(Comparator.comparingLong(this::leastCost));
      leftOut = Math.min(leftOut, leastCost(kept.get(mostLabels)));
      kept.subList(mostLabels, kept.size()).clear();
    }
    return kept;
  }
}
