package org.packwright.heuristics.constructive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/** Fills one bin at a time as well as a short search can, and repeats it while the items last. */
final class MinimumSlackPacker {
  /** The search steps for all bins together, beyond one descent for each. */
  private static final long STEPS_IN_ALL = 5_000_000;

  private final PatternProblem problem;
  private final SharingRules rules;
  private final BinStock stock;
  private final List<BinSupply> supplies;
  private final List<ItemLot> lots;
  private final double price;
  private final long steps;

  MinimumSlackPacker(PatternProblem problem, int stepsPerBin) {
    this.problem = problem;
    rules = new SharingRules(problem);
    stock = new BinStock(problem);
    SurrogateSizes weights = new SurrogateSizes(problem);
    supplies = new SortingRule(true, true, false).supplies(BinSupply.of(problem, weights));
    lots = new ArrayList<>(ItemLot.of(problem, weights));
    lots.sort(Comparator.comparingDouble(ItemLot::weight).reversed());
    price = BinSupply.leastPrice(supplies);
    steps = Math.min(stepsPerBin, STEPS_IN_ALL / (1 + (long) lots.size() * supplies.size()));
  }

  /** The packing; empty if the stock runs out before the required items, or the run is stopped. */
  Optional<Packing> pack(StopSignal stop) {
    List<EqualBins> runs = new ArrayList<>();
    BitSet hopeless = new BitSet();
    for (int seed = seed(hopeless); seed >= 0; seed = seed(hopeless)) {
      Optional<MinimumSlackSearch.Filling> filling = bestFilling(seed);
      if (stop.shouldStop() || (filling.isEmpty() && lots.get(seed).required())) {
        return Optional.empty();
      }
      if (filling.isPresent()) {
        runs.add(repeat(filling.get()));
      } else {
        hopeless.set(lots.get(seed).item());
      }
    }
    return Optional.of(new BinDowngrading(problem, stock).close(runs));
  }

  /** The largest lot that is required or earns its room; a required one if the bins may run out. */
  private int seed(BitSet hopeless) {
    int optional = -1;
    boolean ample =
        problem.maxBins() == BinType.UNLIMITED && supplies.getFirst().count() == BinType.UNLIMITED;
    for (int k = 0; k < lots.size(); k++) {
      ItemLot lot = lots.get(k);
      if (lot.required()) {
        return ample && optional >= 0 ? optional : k;
      }
      if (optional < 0 && lot.density() > price && !hopeless.get(lot.item())) {
        optional = k;
      }
    }
    return optional;
  }

  /** The filling around a seed that gives most for its bin's cost. */
  private Optional<MinimumSlackSearch.Filling> bestFilling(int seed) {
    MinimumSlackSearch search = new MinimumSlackSearch(problem, rules, lots, price);
    MinimumSlackSearch.Filling best = null;
    double bestPrice = Double.POSITIVE_INFINITY;
    for (BinSupply supply : supplies) {
      long cost = stock.owed(supply.type()) > 0 ? 0 : supply.cost();
      if (stock.available(supply.type()) > 0
          && (best == null || cost / supply.weight() < bestPrice)) {
        MinimumSlackSearch.Filling filling = search.fill(supply.type(), seed, steps);
        if (filling != null
            && BinContents.pay(filling.contents(), cost)
            && (best == null || cost / filling.worth() < bestPrice)) {
          best = filling;
          bestPrice = cost / filling.worth();
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private EqualBins repeat(MinimumSlackSearch.Filling filling) {
    int type = filling.type();
    long bins = stock.owed(type) > 0 ? stock.owed(type) : stock.available(type);
    Map<ItemLot, Integer> taken = new IdentityHashMap<>();
    for (BinContents link = filling.contents(); link != null; link = link.before()) {
      taken.merge(link.lot(), link.copies(), Integer::sum);
    }
    for (var entry : taken.entrySet()) {
      bins = Math.min(bins, entry.getKey().count() / entry.getValue());
    }
    long count = bins;
    lots.replaceAll(lot ->
        taken.get(lot) instanceof Integer copies
            ? lot.withCount(lot.count() - count * copies)
            : lot);
    lots.removeIf(lot -> lot.count() == 0);
    stock.take(type, count);
    return new EqualBins(type, 0, count, filling.room(), filling.contents());
  }
}
