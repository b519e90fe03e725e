package org.packwright.trucks.bound;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Citations;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.Category;

/** The bound {@code category-subsets}. */
@Component
public final class CategoryBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "category-subsets",
              "Bounds each stage of a truck order by LB1 and LB2 on the products of some"
                  + " categories; products that cannot all stay whole bound the splits.")
          .citing(Citations.HESSLER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return TruckStages.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return CategoryBound::of;
  }

  /** The bound on a stage's root problem. */
  static long of(PatternProblem problem) {
    Cargo cargo = new Cargo(problem);
    if (problem.stage() == TruckStages.SPLITS) {
      return splits(problem, cargo, (categories, trucks) -> displaced(cargo, categories, trucks));
    }
    return trucks(problem, TrucksNeeded.of(cargo));
  }

  static long trucks(PatternProblem problem, TrucksNeeded needs) {
    return needs.inStage(
        problem.stage(),
        TruckStages.rangeOf(problem, TruckStages.TRUCKS).upper(),
        TruckStages.rangeOf(problem, TruckStages.REFRIGERATED).lower());
  }

  /** A bound on the fifth stage for the products of some categories alone, on so many trucks. */
  interface SubsetSplits {
    long least(int categories, long trucks);
  }

  /** Standard and cold products are disjoint, so their splits add up. */
  static long splits(PatternProblem problem, Cargo cargo, SubsetSplits subset) {
    long trucks = TruckStages.rangeOf(problem, TruckStages.TRUCKS).upper();
    Row refrigerated = TruckStages.rangeOf(problem, TruckStages.REFRIGERATED);
    long mixed =
        Math.min(refrigerated.lower(), TruckStages.rangeOf(problem, TruckStages.MIXED).upper());
    long frozen =
        subset.least(
                Category.FROZEN.bit(), TruckStages.rangeOf(problem, TruckStages.FROZEN).upper())
            + forced(cargo, Category.COOLED.bit());
    long apart =
        subset.least(Category.STANDARD.bit(), trucks - refrigerated.lower() + mixed)
            + Math.max(frozen, subset.least(Cargo.COLD, refrigerated.upper()));
    return TruckStages.splitTerm(problem).orElseThrow().unsplit()
        + Math.max(apart, subset.least(Cargo.EVERYTHING, trucks));
  }

  /** What the products that are too large for a truck add to the fifth stage. */
  public static long forced(Cargo cargo, int categories) {
    return cargo
        .items(categories)
        .filter(cargo::isDivisible)
        .mapToLong(item -> cargo.splitting().costOf(cargo.parcelCount(item)))
        .sum();
  }

  /** A split product could have had a truck of its own, so each saves at most one truck. */
  static long displaced(Cargo cargo, int categories, long trucks) {
    List<Parcel> whole =
        cargo.parcels(categories).stream()
            .filter(parcel ->
                !cargo.isDivisible(parcel.item()) || cargo.parcelCount(parcel.item()) == 1)
            .toList();
    return forced(cargo, categories)
        + Math.max(0, IndivisibleLoads.of(cargo.capacity(), whole).bound() - trucks);
  }
}
