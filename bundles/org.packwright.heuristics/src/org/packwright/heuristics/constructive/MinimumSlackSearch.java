package org.packwright.heuristics.constructive;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.PatternProblem;

/** A depth-first search, large items first, for the contents that waste least of one bin. */
final class MinimumSlackSearch {
  /**
   * The contents of a bin.
   *
   * @param worth their weight, less what the optional ones fall short of paying for
   */
  record Filling(int type, BinContents contents, long[] room, double worth) {}

  private final PatternProblem problem;
  private final SharingRules rules;
  private final SurrogateSizes weights;
  private final List<ItemLot> lots;
  private final double price;
  private int seed;
  private long stepsLeft;
  private double perfect;
  private double bestWorth;
  private @Nullable Filling best;

  /** Takes the lots by falling weight, and the least cost of a unit of capacity. */
  MinimumSlackSearch(PatternProblem problem, SharingRules rules, List<ItemLot> lots, double price) {
    this.problem = problem;
    this.rules = rules;
    this.lots = lots;
    this.price = price;
    weights = new SurrogateSizes(problem);
  }

  /** The best filling found that holds a copy of the seed; null if the type takes none. */
  @Nullable Filling fill(int type, int seedIndex, long steps) {
    ItemLot lot = lots.get(seedIndex);
    long[] capacity = problem.binType(type).capacity();
    int most = rules.copies(type, capacity, null, lot, lot.count());
    seed = seedIndex;
    stepsLeft = steps;
    perfect = weights.of(capacity);
    best = null;
    bestWorth = -1;
    for (int copies = most; copies > 0 && (copies == most || goesOn()); copies--) {
      descend(type, new BinContents(lot, copies, null), capacity, 0, 0);
    }
    return best;
  }

  private boolean goesOn() {
    return stepsLeft > 0 && bestWorth < perfect;
  }

  /** Tries contents whose newest link is not yet deducted from the room. */
  private void descend(
      int type, BinContents contents, long[] roomBefore, double worthBefore, int from) {
    stepsLeft--;
    if (!rules.admit(type, contents)) {
      return;
    }
    long[] room = SurrogateSizes.less(roomBefore, contents.lot().size(), contents.copies());
    double worth = worthBefore + contents.copies() * worth(contents.lot());
    // A tie counts, so that items without weight come along.
    if (worth > bestWorth || (worth == bestWorth && contents.lot().weight() == 0)) {
      bestWorth = worth;
      best = new Filling(type, contents, room, worth);
    }
    double free = weights.of(room);
    double lightest = lots.getLast().weight();
    boolean first = true;
    for (int k = firstWithin(free, from);
        k < lots.size() && (first || goesOn()) && worth + free >= bestWorth;
        k++) {
      ItemLot lot = lots.get(k);
      int most = k == seed ? 0 : rules.copies(type, room, contents, lot, lot.count());
      stepsLeft -= most == 0 ? 1 : 0;
      for (int copies = most; copies > 0 && (first || goesOn()); copies--) {
        descend(type, new BinContents(lot, copies, contents), room, worth, k + 1);
        first = false;
      }
      if (most > 0 && lot.weight() + lightest > free && worth(lot) == lot.weight()) {
        // Lighter lots that leave room for no other would only fill the bin less.
        k = firstWithin(free - lightest, k + 1) - 1;
      }
    }
  }

  private double worth(ItemLot lot) {
    return lot.required() || lot.density() >= price ? lot.weight() : lot.profit() / price;
  }

  private int firstWithin(double weight, int from) {
    int low = from;
    int high = lots.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (lots.get(middle).weight() > weight) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
