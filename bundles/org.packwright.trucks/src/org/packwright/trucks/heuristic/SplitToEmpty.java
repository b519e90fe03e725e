package org.packwright.trucks.heuristic;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.bound.IndivisibleLoads;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;

/** The heuristic {@code split-to-empty}, the paper's scheme for the fewest splits. */
@Component(service = Heuristic.class)
public final class SplitToEmpty extends MultiClassScheme {
  /** Declares the component. */
  public SplitToEmpty() {
    super(
        "split-to-empty",
        "Where splitting is allowed, empties the lightest trucks of the multi-class scheme by"
            + " moving their products, whole or in as few parts as it can, to the others.");
  }

  @Override
  boolean splits() {
    return true;
  }

  @Override
  void run(Job job) {
    List<Parcel> parcels = job.cargo.parcels(Cargo.EVERYTHING);
    SurrogateSize surrogate = SurrogateSize.of(job.cargo.capacity(), parcels);
    long bound = IndivisibleLoads.of(job.cargo, Cargo.EVERYTHING).bound();
    Fleet fleet = job.phases(parcels).copy();
    fleet.trucks.sort(surrogate.emptiestFirst());
    while (fleet.size() > bound
        && !job.context.shouldStop()
        && unload(fleet.trucks.removeFirst(), fleet.trucks, surrogate)) {
      job.context.offer(fleet.packing(job.cargo));
    }
  }

  /** Returns whether the others took all of the truck's load. */
  private static boolean unload(Truck truck, List<Truck> others, SurrogateSize surrogate) {
    Queue<Parcel> left = new PriorityQueue<>(Comparator.comparingDouble(p -> -surrogate.size(p)));
    for (Parcel parcel : surrogate.decreasing(truck.parcels())) {
      surrogate
          .bestFit(others, parcel.weight(), parcel.pallets())
          .ifPresentOrElse(target -> target.add(parcel), () -> left.add(parcel));
    }
    while (!left.isEmpty()) {
      Parcel parcel = left.remove();
      Truck target =
          Collections.max(
              others,
              Comparator.<Truck>comparingInt(other -> other.copiesFitting(parcel))
                  .thenComparing(surrogate.emptiestFirst()));
      int copies = target.copiesFitting(parcel);
      if (copies == 0) {
        return false;
      }
      target.add(parcel.withCopies(copies));
      if (copies < parcel.copies()) {
        left.add(parcel.withCopies(parcel.copies() - copies));
      }
    }
    return true;
  }
}
