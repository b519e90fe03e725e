package org.packwright.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.solve.PricingProblem;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;
import org.packwright.pricing.core.PenaltyCounters;
import org.packwright.pricing.table.SurrogateTable;

/**
 * Bidirectional labelling. Two {@link LabelFront}s decide the classes from opposite ends, the
 * smaller one moving, and are joined where they meet.
 */
public final class BidirectionalLabelling {
  /** A front's share of the heap; it doubles for a moment as the front advances. */
  private static final long FRONT_BYTES = 64L << 20;

  private static final int LABEL_BYTES = 160;

  private final SurrogateTable forwardTable = new SurrogateTable();
  private final SurrogateTable backwardTable = new SurrogateTable();
  private final StopSignal stop;
  private @Nullable NodeItems node;

  /** Takes the signal that ends a search early, and so voids its bound. */
  public BidirectionalLabelling(StopSignal stop) {
    this.stop = stop;
  }

  /** Searches all open bin types, keeping at most so many labels in a front. */
  public void search(PricingProblem pricing, int mostLabels, BestThroughEachClass found) {
    node = NodeItems.of(pricing.problem(), node);
    for (int type : pricing.openBinTypes()) {
      search(Knapsack.ofUseful(node, pricing, type), mostLabels, found);
    }
  }

  private void search(Knapsack unordered, int mostLabels, BestThroughEachClass found) {
    Knapsack knapsack = forwardTable.fill(unordered);
    Knapsack reversed = backwardTable.fillReversed(knapsack, forwardTable);
    PenaltyCounters penalties =
        new PenaltyCounters(
            knapsack.node.problem,
            knapsack.types[0],
            PenaltyCounters.withStepsApart(knapsack.penalties));
    long bytes =
        LABEL_BYTES
            + (long) Long.BYTES * (knapsack.capacity().length + penalties.empty().length)
            + knapsack.pricing.problem().items().size() / Byte.SIZE;
    int width = Math.clamp(FRONT_BYTES / bytes, 1, mostLabels);
    LabelFront forward = new LabelFront(knapsack, forwardTable, penalties, found, width);
    LabelFront backward = new LabelFront(reversed, backwardTable, penalties, found, width);
    for (int decided = 0; decided < knapsack.size(); decided++) {
      LabelFront smaller = forward.labels().size() <= backward.labels().size() ? forward : backward;
      if (smaller.labels().isEmpty() || stop.shouldStop()) {
        return;
      }
      smaller.advance(stop);
    }
    join(knapsack, penalties, forward.labels(), backward.labels(), found);
  }

  /** Hands in each forward label with its best partner. */
  private void join(
      Knapsack knapsack,
      PenaltyCounters penalties,
      List<Label> heads,
      List<Label> ends,
      BestThroughEachClass found) {
    long binCost = knapsack.pricing.binCost(knapsack.types[0]);
    Label[] tails = ends.toArray(Label[]::new);
    Arrays.sort(tails, (one, other) -> Long.compare(other.value, one.value));
    for (int h = 0; h < heads.size() && !stop.shouldStop(); h++) {
      Label head = heads.get(h);
      long limit = found.limit();
      Label partner = null;
      // No tail that fits earns more than the backward table allows for all classes.
      int first = firstUpTo(tails, backwardTable.best(0, head.cell));
      for (int t = first;
          t < tails.length && binCost - head.promise - tails[t].value < limit;
          t++) {
        Label tail = tails[t];
        if (head.joins(tail, knapsack.capacity())) {
          long cost =
              binCost - head.value - tail.value + penalties.total(head.counters, tail.counters);
          if (cost < limit) {
            limit = cost;
            partner = tail;
          }
        }
      }
      if (partner != null) {
        found.take(head.join(partner, knapsack.types[0]), limit);
      }
    }
  }

  /** The first of the labels, sorted by falling value, that is worth no more than a value. */
  private static int firstUpTo(Label[] labels, long value) {
    int low = 0;
    int high = labels.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (labels[middle].value > value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
