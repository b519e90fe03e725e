package org.packwright.trucks.bound;

import java.util.function.LongFunction;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.Category;

/**
 * Bounds from what the simpler trucks must leave over. Pallets that find no space bring their
 * weight along, and excess weight needs spaces, which bounds on one resource at a time do not see.
 */
public final class OverflowLoads {
  private final Capacity capacity;
  private final DivisiblePallets standard;
  private final DivisiblePallets cooled;
  private final DivisiblePallets frozen;
  private final DivisiblePallets cold;

  /** Takes a truck order. */
  public OverflowLoads(Cargo cargo) {
    capacity = cargo.capacity();
    standard = new DivisiblePallets(cargo, Category.STANDARD.bit());
    cooled = new DivisiblePallets(cargo, Category.COOLED.bit());
    frozen = new DivisiblePallets(cargo, Category.FROZEN.bit());
    cold = new DivisiblePallets(cargo, Cargo.COLD);
  }

  /** A bound on a stage, given limits on all trucks and on the refrigerated ones. */
  public long inStage(int stage, long mostTrucks, long leastRefrigerated, long mostRefrigerated) {
    return switch (stage) {
      case TruckStages.REFRIGERATED ->
          fewest(mostTrucks, trucks -> standard.beyond(mostTrucks - trucks).plus(cold.beyond(0)));
      case TruckStages.FROZEN ->
          fewest(
              mostRefrigerated,
              trucks -> cooled.beyond(mostRefrigerated - trucks).plus(frozen.beyond(0)));
      case TruckStages.MIXED ->
          fewest(
              mostRefrigerated,
              trucks ->
                  standard
                      .beyond(mostTrucks - leastRefrigerated)
                      .plus(cold.beyond(mostRefrigerated - trucks)));
      default -> 0;
    };
  }

  /** Upgrading a truck never harms, so a number that is too small rules out all below it. */
  private long fewest(long most, LongFunction<DivisiblePallets.Amount> leftFor) {
    long low = 0;
    long high = most;
    while (low < high) {
      long trucks = (low + high) / 2;
      if (leftFor.apply(trucks).fits(trucks, capacity)) {
        high = trucks;
      } else {
        low = trucks + 1;
      }
    }
    return low;
  }
}
