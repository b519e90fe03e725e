package org.packwright.heuristics.constructive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.VolumeRelaxation;

/** The items and the bins of a problem in the order in which a fit takes them. */
record SortedLists(PatternProblem problem, List<ItemLot> lots, List<BinSupply> supplies) {
  static final String PAPER =
      "Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem";

  static final Parameter<Boolean> PENALTY_BINS =
      Parameter.flag(
          "penalty-bins",
          false,
          "Whether a required item that finds the stock used up opens an extra bin. The result is then no packing, but its bins start the column generation. Without extra bins, the fit starts again with the largest bins first.");

  static SortedLists sorted(PatternProblem problem, SortingRule sorting) {
    SurrogateSizes weights = new SurrogateSizes(problem);
    List<BinSupply> supplies = sorting.supplies(BinSupply.of(problem, weights));
    return new SortedLists(
        problem,
        sorting.lots(ItemLot.of(problem, weights), BinSupply.leastPrice(supplies)),
        supplies);
  }

  /**
   * These lists with the first shares of the optional items and bins that LB1 chose moved to the
   * top.
   */
  SortedLists guided(VolumeRelaxation.Choice choice, double itemShare, double binShare) {
    long[] chosen = new long[problem.items().size()];
    Arrays.setAll(
        chosen, i -> problem.item(i).count() - problem.item(i).required() - choice.skipped()[i]);
    long itemQuota = Math.round(itemShare * LongStream.of(chosen).sum());
    List<ItemLot> top = new ArrayList<>();
    List<ItemLot> rest = new ArrayList<>();
    for (ItemLot lot : lots) {
      long moved =
          lot.required()
              ? lot.count()
              : Math.min(lot.count(), Math.min(itemQuota, chosen[lot.item()]));
      if (!lot.required()) {
        chosen[lot.item()] -= moved;
        itemQuota -= moved;
      }
      top.add(lot.withCount(moved));
      rest.add(lot.withCount(lot.count() - moved));
    }
    List<BinSupply> bins = new ArrayList<>();
    long binQuota = Math.round(binShare * LongStream.of(choice.bins()).sum());
    for (BinSupply supply : supplies) {
      long moved = Math.min(binQuota, choice.bins()[supply.type()]);
      binQuota -= moved;
      bins.add(supply.withCount(Math.max(0, moved - problem.binType(supply.type()).least())));
    }
    bins.addAll(supplies);
    return new SortedLists(
        problem,
        Stream.concat(top.stream(), rest.stream()).filter(lot -> lot.count() > 0).toList(),
        bins);
  }

  /**
   * Offers the packing of a fit. If the stock runs out, it goes on with penalty bins, or starts
   * again with the largest bins first.
   */
  void offer(FitRule fit, Context context) {
    List<BinSupply> largestFirst =
        supplies.stream().sorted(Comparator.comparingDouble(BinSupply::weight).reversed()).toList();
    boolean penalty = context.settings().get(PENALTY_BINS);
    FitPacker packer =
        new FitPacker(problem, fit, lots, supplies, penalty ? largestFirst : List.of());
    Optional<Packing> packing = packer.pack(context);
    if (packing.isEmpty() && !penalty && !largestFirst.equals(supplies)) {
      packing = new FitPacker(problem, fit, lots, largestFirst, List.of()).pack(context);
    }
    packing.ifPresent(found -> {
      if (penalty && packer.isOverdrawn()) {
        context.offerColumns(found.bins().keySet().stream().map(problem::expand).toList());
      } else {
        context.offer(problem.complete(found));
      }
    });
  }
}
