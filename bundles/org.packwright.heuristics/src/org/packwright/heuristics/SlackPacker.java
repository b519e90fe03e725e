package org.packwright.heuristics;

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
final class SlackPacker {
  /** The search steps for all bins together, beyond one descent for each. */
  private static final long STEPS_IN_ALL = 5_000_000;

  private final PatternProblem problem;
  private final Rules rules;
  private final Ledger ledger;
  private final List<Supply> supplies;
  private final List<Lot> lots;
  private final double price;
  private final long steps;

  SlackPacker(PatternProblem problem, int stepsPerBin) {
    this.problem = problem;
    rules = new Rules(problem);
    ledger = new Ledger(problem);
    Weights weights = new Weights(problem);
    supplies = new Sorting(true, true, false).supplies(Supply.of(problem, weights));
    lots = new ArrayList<>(Lot.of(problem, weights));
    lots.sort(Comparator.comparingDouble(Lot::weight).reversed());
    price = Supply.leastPrice(supplies);
    steps = Math.min(stepsPerBin, STEPS_IN_ALL / (1 + (long) lots.size() * supplies.size()));
  }

  /** The packing; empty if the stock runs out before the required items, or the run is stopped. */
  Optional<Packing> pack(StopSignal stop) {
    List<BinRun> runs = new ArrayList<>();
    BitSet hopeless = new BitSet();
    for (int seed = seed(hopeless); seed >= 0; seed = seed(hopeless)) {
      Optional<BinSearch.Filling> filling = bestFilling(seed);
      if (stop.shouldStop() || (filling.isEmpty() && lots.get(seed).required())) {
        return Optional.empty();
      }
      if (filling.isPresent()) {
        runs.add(repeat(filling.get()));
      } else {
        hopeless.set(lots.get(seed).item());
      }
    }
    return Optional.of(new Closing(problem, ledger).close(runs));
  }

  /** The largest lot that is required or earns its room; a required one if the bins may run out. */
  private int seed(BitSet hopeless) {
    int optional = -1;
    boolean ample =
        problem.maxBins() == BinType.UNLIMITED && supplies.getFirst().count() == BinType.UNLIMITED;
    for (int k = 0; k < lots.size(); k++) {
      Lot lot = lots.get(k);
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
  private Optional<BinSearch.Filling> bestFilling(int seed) {
    BinSearch search = new BinSearch(problem, rules, lots, price);
    BinSearch.Filling best = null;
    double bestPrice = Double.POSITIVE_INFINITY;
    for (Supply supply : supplies) {
      long cost = ledger.owed(supply.type()) > 0 ? 0 : supply.cost();
      if (ledger.available(supply.type()) > 0
          && (best == null || cost / supply.weight() < bestPrice)) {
        BinSearch.Filling filling = search.fill(supply.type(), seed, steps);
        if (filling != null
            && Contents.pay(filling.contents(), cost)
            && (best == null || cost / filling.worth() < bestPrice)) {
          best = filling;
          bestPrice = cost / filling.worth();
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private BinRun repeat(BinSearch.Filling filling) {
    int type = filling.type();
    long bins = ledger.owed(type) > 0 ? ledger.owed(type) : ledger.available(type);
    Map<Lot, Integer> taken = new IdentityHashMap<>();
    for (Contents link = filling.contents(); link != null; link = link.before()) {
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
    ledger.take(type, count);
    return new BinRun(type, 0, count, filling.room(), filling.contents());
  }
}
