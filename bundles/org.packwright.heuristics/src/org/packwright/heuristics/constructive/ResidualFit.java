package org.packwright.heuristics.constructive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/** Best fit decreasing for the items that some given bins leave over. */
public final class ResidualFit {
  private final SortedLists lists;

  /** Sorts a root problem once, for many calls. */
  public ResidualFit(PatternProblem root) {
    lists = SortedLists.sorted(root, new SortingRule(true, true, true));
  }

  /** The given bins and new ones, unless the stock runs out. */
  public Optional<Packing> complete(Packing given, StopSignal stop) {
    long[] packed = given.packed(lists.problem().items().size());
    List<ItemLot> left = new ArrayList<>();
    for (ItemLot lot : lists.lots()) {
      if (packed[lot.item()] < lot.count()) {
        left.add(lot.withCount(lot.count() - packed[lot.item()]));
      }
      packed[lot.item()] = Math.max(0, packed[lot.item()] - lot.count());
    }
    FitPacker packer =
        new FitPacker(lists.problem(), FitRule.BEST, left, lists.supplies(), List.of());
    packer.setAside(given);
    return packer.isOverdrawn() ? Optional.empty() : packer.pack(stop).map(given::plus);
  }
}
