package org.packwright.heuristics.constructive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/**
 * Packs lots in the given order by first, best or worst fit. It works on runs of equal bins, so the
 * effort does not grow with the demands.
 */
final class FitPacker {
  /**
   * The bins looked at and the lots looked ahead, over all lots; no lot gets fewer than the least.
   */
  private static final long VISITS = 50_000_000;

  private static final long LEAST_VISITS = 100;

  /** Worst fit deals single copies, unless a bin has room for more than twice so many. */
  private static final int WORST_FIT_PORTIONS = 64;

  private final PatternProblem problem;
  private final FitRule fit;
  private final List<ItemLot> lots;
  private final List<BinSupply> supplies;
  private final List<BinSupply> penaltyBins;
  private final long[] drawn;
  private final SharingRules rules;
  private final BinStock stock;
  private final OpenBins open;
  private final List<EqualBins> full = new ArrayList<>();
  private final long[] leastSize;
  private final long visits;
  private long opened;

  /**
   * Required items for which the stock has no bin open one of the penalty bins, if any are given.
   */
  FitPacker(
      PatternProblem problem,
      FitRule fit,
      List<ItemLot> lots,
      List<BinSupply> supplies,
      List<BinSupply> penaltyBins) {
    this.problem = problem;
    this.fit = fit;
    this.lots = lots;
    this.supplies = supplies;
    this.penaltyBins = penaltyBins;
    drawn = new long[supplies.size()];
    rules = new SharingRules(problem);
    stock = new BinStock(problem);
    open = new OpenBins(fit, new SurrogateSizes(problem));
    leastSize = new long[problem.dimensions()];
    Arrays.setAll(leastSize, d -> lots.stream().mapToLong(lot -> lot.size()[d]).min().orElse(0));
    visits = Math.max(LEAST_VISITS, VISITS / Math.max(1, lots.size()));
  }

  /** The packing; empty if the bins run out before the required items, or the run is stopped. */
  Optional<Packing> pack(StopSignal stop) {
    for (int t = 0; t < problem.binTypes().size(); t++) {
      keep(emptyBins(t, stock.owed(t)));
    }
    for (int k = 0; k < lots.size(); k++) {
      if ((place(k) > 0 && lots.get(k).required()) || stop.shouldStop()) {
        return Optional.empty();
      }
    }
    open.collect(full);
    full.sort(Comparator.comparingLong(EqualBins::position));
    return Optional.of(new BinDowngrading(problem, stock).close(full));
  }

  /** Counts bins that are filled elsewhere against the stock. */
  void setAside(Packing filled) {
    filled.bins().forEach((column, count) -> stock.take(column.binType(), count));
  }

  /** Whether the packing has more bins than there are, which penalty bins make possible. */
  boolean isOverdrawn() {
    return stock.isOverdrawn();
  }

  /** Returns the copies that found no place. */
  private long place(int index) {
    ItemLot lot = lots.get(index);
    long left = lot.count();
    while (left > 0) {
      long wanted = left;
      EqualBins run = open.find(lot, bins -> copies(bins, lot, wanted) > 0, visits);
      long placed = run == null ? intoNewBins(index, left) : intoOpenBins(run, lot, left);
      if (placed == 0) {
        break;
      }
      left -= placed;
    }
    return left;
  }

  private int copies(EqualBins run, ItemLot lot, long limit) {
    return rules.copies(run.type(), run.room(), run.contents(), lot, limit);
  }

  private long intoOpenBins(EqualBins run, ItemLot lot, long left) {
    int copies = copies(run, lot, left);
    if (fit == FitRule.WORST) {
      int portion =
          copies(run, lot, Math.max(1, Math.min(copies, left / run.count()) / WORST_FIT_PORTIONS));
      copies = portion > 0 ? portion : copies;
    }
    long bins = Math.min(run.count(), left / copies);
    open.remove(run);
    keep(run.first(bins, lot, copies));
    keep(run.after(bins));
    return bins * copies;
  }

  private long intoNewBins(int index, long left) {
    ItemLot lot = lots.get(index);
    for (int s = 0; s < supplies.size(); s++) {
      BinSupply supply = supplies.get(s);
      int type = supply.type();
      long available = Math.min(supply.count() - drawn[s], stock.available(type));
      int copies =
          available > 0 ? rules.copies(type, problem.binType(type).capacity(), null, lot, left) : 0;
      if (copies > 0 && (lot.required() || profitable(index, copies, supply))) {
        long bins = Math.min(available, left / copies);
        drawn[s] += bins;
        keep(emptyBins(type, bins).first(bins, lot, copies));
        return bins * copies;
      }
    }
    return lot.required() ? intoPenaltyBins(lot, left) : 0;
  }

  private long intoPenaltyBins(ItemLot lot, long left) {
    for (BinSupply supply : penaltyBins) {
      int copies =
          rules.copies(supply.type(), problem.binType(supply.type()).capacity(), null, lot, left);
      if (copies > 0) {
        keep(emptyBins(supply.type(), left / copies).first(left / copies, lot, copies));
        return left / copies * copies;
      }
    }
    return 0;
  }

  /** Whether a new bin earns more than it costs with these copies and the lots that follow. */
  private boolean profitable(int index, int copies, BinSupply supply) {
    ItemLot first = lots.get(index);
    EqualBins bin =
        new EqualBins(supply.type(), 0, 1, problem.binType(supply.type()).capacity(), null)
            .first(1, first, copies);
    long profit = first.profit() * copies;
    long end = Math.min(lots.size(), index + visits);
    for (int k = index + 1; k < end && profit <= supply.cost() && hasRoom(bin); k++) {
      int more = copies(bin, lots.get(k), lots.get(k).count());
      if (more > 0) {
        bin = bin.first(1, lots.get(k), more);
        profit += lots.get(k).profit() * more;
      }
    }
    return profit > supply.cost();
  }

  private EqualBins emptyBins(int type, long count) {
    stock.take(type, count);
    opened += count;
    return new EqualBins(type, opened - count, count, problem.binType(type).capacity(), null);
  }

  private boolean hasRoom(EqualBins run) {
    return SurrogateSizes.copiesWithin(leastSize, run.room(), 1) > 0;
  }

  private void keep(EqualBins run) {
    if (run.count() > 0 && hasRoom(run)) {
      open.add(run);
    } else if (run.count() > 0) {
      full.add(run);
    }
  }
}
