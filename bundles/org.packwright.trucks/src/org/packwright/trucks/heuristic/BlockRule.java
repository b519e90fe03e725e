package org.packwright.trucks.heuristic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.trucks.bound.IndivisibleLoads;
import org.packwright.trucks.model.Parcel;

/**
 * Opens as many trucks as the lower bound asks for, and deals the parcels out to them in blocks.
 */
abstract class BlockRule extends RuleHeuristic {
  /** How every second block is dealt; the others are the largest parcels, from the first truck. */
  enum Second {
    SMALLEST,
    MIRRORED,
    ALIKE
  }

  private final Second second;

  BlockRule(String id, Second second, String dealing) {
    super(
        id,
        "Opens as many bins as the lower bound and deals the items out in blocks by surrogate weight: "
            + dealing);
    this.second = second;
  }

  @Override
  public final void load(List<Parcel> parcels, Fleet fleet) {
    List<Parcel> all = Stream.concat(fleet.parcels().stream(), parcels.stream()).toList();
    int block =
        (int)
            Math.max(
                Math.max(1, fleet.trucks.size()), IndivisibleLoads.of(fleet.capacity, all).bound());
    while (fleet.trucks.size() < block) {
      fleet.open();
    }
    Deque<Parcel> left =
        new ArrayDeque<>(SurrogateSize.of(fleet.capacity, parcels).decreasing(parcels));
    for (int dealt = 0; !left.isEmpty(); dealt++) {
      Second way = dealt / block % 2 == 1 ? second : Second.ALIKE;
      Parcel parcel = way == Second.SMALLEST ? left.removeLast() : left.removeFirst();
      int preferred = way == Second.MIRRORED ? block - 1 - dealt % block : dealt % block;
      truckFor(parcel, preferred, block, fleet).add(parcel);
    }
  }

  /** First fit round the block's trucks from the preferred one, then among the spare ones. */
  private static Truck truckFor(Parcel parcel, int preferred, int block, Fleet fleet) {
    for (int tried = 0; tried < fleet.trucks.size(); tried++) {
      Truck truck = fleet.trucks.get(tried < block ? (preferred + tried) % block : tried);
      if (truck.fits(parcel)) {
        return truck;
      }
    }
    return fleet.open();
  }
}
