package org.packwright.pricing.labelling;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.Knapsack;

/** The forward and the backward labels of one bin type. */
record FrontPair(
    LabelFront.Search search, LabelFront forward, LabelFront backward, StopSignal stop) {
  /** A bound on the columns whose labels were dropped for want of room, or the largest long. */
  long leftOut() {
    return Math.min(forward.leftOut(), backward.leftOut());
  }

  /** Moves the fronts until they meet, and returns whether they did. Listing ends at a loss. */
  boolean meet() {
    for (int decided = 0; decided < forward.knapsack.size(); decided++) {
      LabelFront smaller = forward.labels().size() <= backward.labels().size() ? forward : backward;
      if (smaller.labels().isEmpty() || (!search.limits().dominance() && isLossy())) {
        return false;
      }
      smaller.advance(stop);
    }
    return !stop.shouldStop();
  }

  private boolean isLossy() {
    return leftOut() < Long.MAX_VALUE || stop.shouldStop();
  }

  /** Hands in each forward label with its best partner. */
  void joinBest(BestThroughEachClass found) {
    Buckets tails = backward.sorted(false);
    for (Label head : forward.labels()) {
      Label[] partner = {head};
      long[] least = {found.limit()};
      join(
          head,
          tails,
          () -> least[0],
          (tail, cost) -> {
            partner[0] = tail;
            least[0] = cost;
          });
      if (least[0] < found.limit()) {
        found.take(column(head, partner[0]), least[0]);
      }
    }
  }

  /** Adds all wanted columns to a list, unless that would make it too long. */
  boolean joinAll(List<Column> columns, int most) {
    Buckets tails = backward.sorted(false);
    LongSupplier limit = search.limits()::cost;
    // Counted first, since most attempts fail.
    long[] count = {columns.size()};
    for (int h = 0; h < forward.labels().size() && count[0] <= most; h++) {
      join(forward.labels().get(h), tails, limit, (_, _) -> count[0]++);
    }
    for (int h = 0; h < forward.labels().size() && count[0] <= most; h++) {
      Label head = forward.labels().get(h);
      join(head, tails, limit, (tail, _) -> columns.add(column(head, tail)));
    }
    return count[0] <= most;
  }

  private Column column(Label head, Label tail) {
    return Label.column(forward.knapsack.types[0], head.trail, tail.trail);
  }

  /** Hands on the tails with which a head costs less than a limit. */
  private void join(Label head, Buckets tails, LongSupplier limit, ObjLongConsumer<Label> joins) {
    long[] capacity = search.graph().capacity;
    if (!stop.shouldStop()) {
      tails.visit(
          backward.bucketOf(capacity[0] - head.load[0]),
          () -> search.costs().bin() - head.promise - limit.getAsLong(),
          // No tail that fits earns more than the backward table allows for all classes.
          backward.table.best(0, head.cell),
          tail -> {
            long cost =
                head.joins(tail, capacity) ? search.costs().joined(head, tail) : Long.MAX_VALUE;
            if (cost < limit.getAsLong()) {
              joins.accept(tail, cost);
            }
          });
    }
  }

  /**
   * Marks, by class, the buckets from which an arc lies on a wanted path, judged by the best labels
   * before and after it; false if labels were lost.
   */
  boolean markArcs(Map<Integer, BitSet> kept) {
    Knapsack knapsack = forward.knapsack;
    int buckets = forward.bucketOf(search.graph().capacity[0]) + 1;
    long[][] before = new long[knapsack.size()][];
    for (int k = 0; k < knapsack.size() && !isLossy(); k++) {
      before[k] = IntStream.range(0, buckets).mapToLong(forward.sorted(true)::bestUpTo).toArray();
      forward.advance(stop);
    }
    for (int k = knapsack.size() - 1; k >= 0 && !isLossy(); k--) {
      Buckets after = backward.sorted(false);
      BitSet marked = kept.computeIfAbsent(knapsack.items[k], _ -> new BitSet());
      for (int bucket = 0; bucket < buckets; bucket++) {
        marked.set(bucket, isOnAPath(k, bucket, before[k][bucket], after));
      }
      backward.advance(stop);
    }
    return !isLossy();
  }

  private boolean isOnAPath(int position, int bucket, long before, Buckets after) {
    Knapsack knapsack = forward.knapsack;
    if (before == Long.MIN_VALUE
        || !search.graph().hasArcs(knapsack.items[position], bucket, search.width())) {
      return false;
    }
    long needed = search.costs().bin() - before - search.limits().cost();
    long room = search.graph().capacity[0] - bucket * search.width();
    for (int count = 1; count <= knapsack.copies[position]; count++) {
      room -= knapsack.sizes[position][0];
      if (room >= 0
          && after.bestUpTo(backward.bucketOf(room)) > needed - count * knapsack.values[position]) {
        return true;
      }
    }
    return false;
  }
}
