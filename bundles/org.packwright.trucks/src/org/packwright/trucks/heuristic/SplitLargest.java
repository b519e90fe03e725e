package org.packwright.trucks.heuristic;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.bound.TrucksNeeded;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;

/** The heuristic {@code split-largest}, the paper's scheme for the fewest split products. */
@Component(service = Heuristic.class)
public final class SplitLargest extends MultiClassScheme {
  private static final Parameter<Double> GROWTH =
      Parameter.number(
          "growth",
          2,
          1,
          100,
          "The factor by which the products taken apart grow from one attempt to the next; at 1 they grow by one.");

  /** Declares the component. */
  public SplitLargest() {
    super(
        "split-largest",
        "Where splitting is allowed, takes more and more of the largest products apart into pallets"
            + " and runs the multi-class scheme again, until the truck counts meet their bounds.",
        GROWTH);
  }

  @Override
  boolean splits() {
    return true;
  }

  @Override
  void run(Job job) {
    double growth = job.context.settings().get(GROWTH);
    TrucksNeeded needs = TrucksNeeded.of(job.cargo);
    List<Parcel> parcels =
        job.cargo.parcels(Cargo.EVERYTHING).stream()
            .sorted(Comparator.comparingInt(Parcel::copies).reversed())
            .toList();
    long divisible = parcels.stream().filter(parcel -> parcel.copies() > 1).count();
    for (long apart = 0; apart < divisible && !job.isSpent(); ) {
      apart = Math.clamp((long) (apart * growth), apart + 1, divisible);
      List<Parcel> pieces =
          Stream.concat(
                  parcels.stream().limit(apart).flatMap(SplitLargest::pallets),
                  parcels.stream().skip(apart))
              .toList();
      if (pieces.size() > RuleHeuristic.MOST_PARCELS || meets(job.phases(pieces).counts(), needs)) {
        return;
      }
    }
  }

  private static Stream<Parcel> pallets(Parcel parcel) {
    return Collections.nCopies(parcel.copies(), parcel.withCopies(1)).stream();
  }

  private static boolean meets(long[] counts, TrucksNeeded needs) {
    return IntStream.range(0, counts.length)
        .allMatch(stage -> counts[stage] <= needs.inStage(stage, counts[0], counts[1]));
  }
}
