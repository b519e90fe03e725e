package org.packwright.heuristics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;

/**
 * The four orders of bins and optional items in Baldi et al.; required items always lead, largest
 * first.
 */
record Sorting(boolean largeBinsFirst, boolean denseItemsFirst) {
  static final Parameter<Integer> PARAMETER =
      Parameter.integer(
          "sorting",
          3,
          1,
          4,
          "Bins go by cost per capacity, in a tie the smallest first (1, 2) or the largest (3, 4). Optional items go by profit per size (1, 3) or by size (2, 4).");

  static Sorting of(Settings settings) {
    int number = settings.get(PARAMETER);
    return new Sorting(number >= 3, number % 2 == 1);
  }

  List<Lot> lots(List<Lot> lots) {
    Comparator<Lot> bySize = (a, b) -> Double.compare(b.weight(), a.weight());
    Comparator<Lot> byDensity = (a, b) -> Double.compare(b.density(), a.density());
    Comparator<Lot> optional =
        denseItemsFirst ? byDensity.thenComparing(bySize) : bySize.thenComparing(byDensity);
    return Stream.concat(
            lots.stream().filter(Lot::required).sorted(bySize),
            lots.stream().filter(lot -> !lot.required()).sorted(optional))
        .toList();
  }

  List<Supply> supplies(List<Supply> supplies) {
    return supplies.stream()
        .sorted(
            Comparator.comparingDouble(Supply::price)
                .thenComparingDouble(supply -> largeBinsFirst ? -supply.weight() : supply.weight()))
        .toList();
  }
}
