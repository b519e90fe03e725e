package org.packwright.heuristics.constructive;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;

/**
 * The four orders of bins and optional items in Baldi et al.; required items always lead, largest
 * first.
 */
record SortingRule(boolean largeBinsFirst, boolean denseItemsFirst, boolean banded) {
  static final Parameter<Integer> PARAMETER =
      Parameter.integer(
          "sorting",
          3,
          1,
          4,
          "Bins go by cost per capacity, in a tie the smallest first (1, 2) or the largest (3, 4). Optional items go by profit per size (1, 3) or by size (2, 4).");
  static final Parameter<Boolean> BANDS =
      Parameter.flag(
          "bands",
          true,
          "Whether profit per size counts only in whole multiples of the least cost per capacity. Within such a band large items go first, which fills bins better.");

  static SortingRule of(Settings settings) {
    int number = settings.get(PARAMETER);
    return new SortingRule(number >= 3, number % 2 == 1, settings.get(BANDS));
  }

  /** Takes the least cost of a unit of capacity. */
  List<ItemLot> lots(List<ItemLot> lots, double price) {
    Comparator<ItemLot> bySize = (a, b) -> Double.compare(b.weight(), a.weight());
    Comparator<ItemLot> byDensity = (a, b) -> Double.compare(b.density(), a.density());
    Comparator<ItemLot> byBand =
        banded && price > 0
            ? Comparator.comparingDouble(lot -> -Math.floor(lot.density() / price))
            : byDensity;
    Comparator<ItemLot> optional =
        (denseItemsFirst ? byBand.thenComparing(bySize) : bySize).thenComparing(byDensity);
    return Stream.concat(
            lots.stream().filter(ItemLot::required).sorted(bySize),
            lots.stream().filter(lot -> !lot.required()).sorted(optional))
        .toList();
  }

  List<BinSupply> supplies(List<BinSupply> supplies) {
    return supplies.stream()
        .sorted(
            Comparator.comparingDouble(BinSupply::price)
                .thenComparingDouble(supply -> largeBinsFirst ? -supply.weight() : supply.weight()))
        .toList();
  }
}
