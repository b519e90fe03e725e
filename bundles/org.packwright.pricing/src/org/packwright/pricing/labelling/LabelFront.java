package org.packwright.pricing.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.PenaltyCounters;
import org.packwright.pricing.table.CompletionTable;
import org.packwright.pricing.table.TableRow;

/** The labels over the first positions of a knapsack that can still lead to a wanted column. */
final class LabelFront {
  /**
   * A label is held against so many better ones. Those that dominate it are mostly near it in
   * value, and one that is missed costs only time.
   */
  private static final int DOMINANCE_WINDOW = 128;

  private static final Comparator<Label> BY_PROMISE =
      (one, other) -> Long.compare(other.promise, one.promise);

  private final Knapsack knapsack;
  private final CompletionTable table;
  private final PenaltyCounters penalties;
  private final BestThroughEachClass found;
  private final int mostLabels;
  private final long binCost;

  /** By position, what it and all later ones can add to the counters. */
  private final long[][] rests;

  private final BitSet passed = new BitSet();
  private List<Label> labels;
  private int next;

  LabelFront(
      Knapsack knapsack,
      CompletionTable table,
      PenaltyCounters penalties,
      BestThroughEachClass found,
      int mostLabels) {
    this.knapsack = knapsack;
    this.table = table;
    this.penalties = penalties;
    this.found = found;
    this.mostLabels = mostLabels;
    binCost = knapsack.pricing.binCost(knapsack.types[0]);
    rests = new long[knapsack.size() + 1][];
    rests[knapsack.size()] = penalties.empty();
    for (int k = knapsack.size() - 1; k >= 0; k--) {
      rests[k] = penalties.plus(rests[k + 1], knapsack.items[k], knapsack.copies[k]);
    }
    long[] load = new long[knapsack.capacity().length];
    Label empty =
        new Label(load, table.start(knapsack.types[0]), 0, penalties.empty(), new BitSet(), null);
    empty.promise = -penalties.leastTotal(empty.counters, rests[0]);
    labels = List.of(empty);
  }

  List<Label> labels() {
    return labels;
  }

  /** Decides the next position in all ways; once it is stopped, it loses labels. */
  void advance(StopSignal stop) {
    int[] pieces = TableRow.pieces(knapsack.copies[next]);
    for (int p = 0; p < pieces.length; p++) {
      List<Label> grown = new ArrayList<>(labels);
      for (Label label : labels) {
        Label longer = extended(label, pieces[p]);
        if (longer != null) {
          grown.add(longer);
        }
      }
      if (p == pieces.length - 1) {
        passed.set(knapsack.items[next++]);
      }
      labels = fewest(undominated(promising(grown), stop));
    }
  }

  private @Nullable Label extended(Label label, int copies) {
    int item = knapsack.items[next];
    long[] size = knapsack.sizes[next];
    if (label.blocked.get(item)) {
      return null;
    }
    for (int d = 0; d < size.length; d++) {
      if (size[d] * copies > knapsack.capacity()[d] - label.load[d]) {
        return null;
      }
    }
    long[] load = new long[size.length];
    Arrays.setAll(load, d -> label.load[d] + size[d] * copies);
    int[] rivals = knapsack.pricing.problem().conflictsOf(item);
    BitSet blocked = rivals.length == 0 ? label.blocked : (BitSet) label.blocked.clone();
    for (int rival : rivals) {
      blocked.set(rival);
    }
    return new Label(
        load,
        table.take(next, copies, label.cell),
        label.value + knapsack.values[next] * copies,
        penalties.plus(label.counters, item, copies),
        blocked,
        new Label.Trail(item, copies, label.trail));
  }

  private long leastCost(Label label) {
    return binCost - label.promise - table.best(next, label.cell);
  }

  private List<Label> promising(List<Label> grown) {
    for (Label label : grown) {
      label.promise = label.value - penalties.leastTotal(label.counters, rests[next]);
    }
    grown.removeIf(label -> leastCost(label) >= found.limit());
    return grown;
  }

  private List<Label> undominated(List<Label> grown, StopSignal stop) {
    grown.sort(BY_PROMISE);
    List<Label> kept = new ArrayList<>(grown.size());
    for (Label label : grown) {
      if (kept.size() % DOMINANCE_WINDOW == 0 && stop.shouldStop()) {
        return List.of();
      }
      int last = Math.max(0, kept.size() - DOMINANCE_WINDOW);
      int rival = kept.size() - 1;
      while (rival >= last && !dominates(kept.get(rival), label)) {
        rival--;
      }
      if (rival < last) {
        kept.add(label);
      }
    }
    return kept;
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
    return penalties.staysAhead(
        one.counters, other.counters, rests[next], one.promise - other.promise);
  }

  /** Keeps the labels with the best bounds, if there are too many. */
  private List<Label> fewest(List<Label> kept) {
    if (kept.size() > mostLabels) {
      kept.sort(Comparator.comparingLong(this::leastCost));
      found.leftOut(leastCost(kept.get(mostLabels)));
      kept.subList(mostLabels, kept.size()).clear();
    }
    return kept;
  }
}
