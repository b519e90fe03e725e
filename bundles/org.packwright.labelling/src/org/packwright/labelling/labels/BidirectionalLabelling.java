package org.packwright.labelling.labels;

import java.util.Arrays;
import java.util.List;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.solve.PricingProblem;
import org.packwright.labelling.knapsack.Charges;
import org.packwright.labelling.knapsack.CompletionTable;
import org.packwright.labelling.knapsack.FoldedTable;
import org.packwright.labelling.knapsack.Harvest;
import org.packwright.labelling.knapsack.Knapsack;
import org.packwright.labelling.knapsack.ResourceWeights;

/**
 * Bidirectional labelling. Two {@link LabelFront}s decide the classes from opposite ends, the
 * smaller one moving, and are joined where they meet.
 */
public final class BidirectionalLabelling {
  /** A front's share of the heap; it doubles for a moment as the front advances. */
  private static final long FRONT_BYTES = 64L << 20;

  private static final int LABEL_BYTES = 160;

  private final ResourceWeights weights = new ResourceWeights();
  private final CompletionTable forwardTable = new FoldedTable();
  private final CompletionTable backwardTable = new FoldedTable();
  private final StopSignal stop;

  /** Takes the signal that ends a search early, and so voids its harvest's bound. */
  public BidirectionalLabelling(StopSignal stop) {
    this.stop = stop;
  }

  /** Searches all open bin types, keeping at most so many labels in a front. */
  public void search(PricingProblem pricing, int mostLabels, Harvest harvest) {
    for (int type : pricing.openBinTypes()) {
      search(Knapsack.ofUseful(pricing, type), mostLabels, harvest);
    }
  }

  private void search(Knapsack unordered, int mostLabels, Harvest harvest) {
    double[] folding = weights.of(unordered);
    Knapsack knapsack = unordered.ordered(folding);
    Knapsack reversed = knapsack.reversed();
    forwardTable.fill(knapsack, folding);
    backwardTable.fill(reversed, folding);
    Charges charges = new Charges(knapsack, knapsack.pricing.penalties());
    long bytes =
        LABEL_BYTES
            + (long) Long.BYTES * (knapsack.capacity.length + charges.empty().length)
            + knapsack.pricing.problem().items().size() / Byte.SIZE;
    int width = Math.clamp(FRONT_BYTES / bytes, 1, mostLabels);
    LabelFront forward = new LabelFront(knapsack, forwardTable, charges, harvest, width);
    LabelFront backward = new LabelFront(reversed, backwardTable, charges, harvest, width);
    for (int decided = 0; decided < knapsack.size(); decided++) {
      LabelFront smaller = forward.labels().size() <= backward.labels().size() ? forward : backward;
      if (smaller.labels().isEmpty() || stop.shouldStop()) {
        return;
      }
      smaller.advance(stop);
    }
    join(knapsack, charges, forward.labels(), backward.labels(), harvest);
  }

  /** Hands in each forward label with its best partner. */
  private void join(
      Knapsack knapsack, Charges charges, List<Label> heads, List<Label> ends, Harvest harvest) {
    long binCost = knapsack.pricing.binCost(knapsack.binType);
    Label[] tails = ends.toArray(Label[]::new);
    Arrays.sort(tails, (one, other) -> Long.compare(other.value, one.value));
    for (int h = 0; h < heads.size() && !stop.shouldStop(); h++) {
      Label head = heads.get(h);
      long limit = harvest.limit();
      Label partner = null;
      // No tail that fits earns more than the backward table allows for all classes.
      int first = firstUpTo(tails, backwardTable.most(0, head.cell));
      for (int t = first;
          t < tails.length && binCost - head.promise - tails[t].value < limit;
          t++) {
        Label tail = tails[t];
        if (head.joins(tail, knapsack.capacity)) {
          long cost =
              binCost - head.value - tail.value + charges.total(head.counters, tail.counters);
          if (cost < limit) {
            limit = cost;
            partner = tail;
          }
        }
      }
      if (partner != null) {
        harvest.take(head.join(partner, knapsack.binType), limit);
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
