package org.packwright.trucks.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.packwright.trucks.bound.TrucksNeeded;
import org.packwright.trucks.order.TruckType;

/** The most that a packing may have in each stage. */
record StageTargets(long trucks, long refrigerated, long frozen, long mixed, long splits) {
  /** No limit on a stage. */
  static final long FREE = Integer.MAX_VALUE;

  static StageTargets of(long[] stages) {
    long refrigerated = Math.min(stages[0], stages[1]);
    return new StageTargets(
        stages[0],
        refrigerated,
        Math.min(refrigerated, stages[2]),
        Math.min(refrigerated, stages[3]),
        stages[4]);
  }

  /**
   * The fleets that use the goal to the full and that no bound rules out. They differ in how many
   * mixed trucks also take frozen goods, the fewest first.
   */
  List<List<TruckType>> fleets(TrucksNeeded needs) {
    return LongStream.rangeClosed(
            Math.max(0, mixed + frozen - refrigerated), Math.min(mixed, frozen))
        .mapToObj(this::fleet)
        .filter(needs::areMetBy)
        .toList();
  }

  private List<TruckType> fleet(long mixedFrozen) {
    List<TruckType> fleet = new ArrayList<>();
    fleet.addAll(Collections.nCopies((int) (frozen - mixedFrozen), TruckType.FROZEN));
    fleet.addAll(
        Collections.nCopies((int) (refrigerated - frozen - mixed + mixedFrozen), TruckType.COOLED));
    fleet.addAll(Collections.nCopies((int) (trucks - refrigerated), TruckType.STANDARD));
    fleet.addAll(Collections.nCopies((int) mixedFrozen, TruckType.MIXED_FROZEN));
    fleet.addAll(Collections.nCopies((int) (mixed - mixedFrozen), TruckType.MIXED_COOLED));
    return fleet;
  }
}
