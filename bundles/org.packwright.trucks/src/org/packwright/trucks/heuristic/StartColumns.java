package org.packwright.trucks.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Citations;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.Category;

/** The heuristic {@code start-columns}: the first master of each stage, as in section 6.4. */
@Component
public final class StartColumns implements Heuristic {
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", 200, 0, 1000, "The loads of each kind of first and best fit.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "start-columns",
              "Gives the master loads of one product and loads by first and best fit: of all goods in stage 1, with the categories kept together or apart in stages 2 and 3. It offers no plan.")
          .citing(Citations.HESSLER)
          .with(COLUMNS);

  /** A small order has fewer loads than are wanted. */
  private static final int MOST_RUNS = 60;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return TruckStages.objection(problem)
        .or(() -> Cargo.objection(problem, RuleHeuristic.MOST_PARCELS));
  }

  @Override
  public Worker start(Context context) {
    return Heuristic.constructing(problem -> {
      Cargo cargo = new Cargo(problem);
      List<Column> columns = new ArrayList<>();
      switch (problem.stage()) {
        case TruckStages.TRUCKS -> {
          columns.addAll(ofOneClass(cargo));
          columns.addAll(fitted(context, cargo, Cargo.EVERYTHING, false));
        }
        case TruckStages.REFRIGERATED -> {
          columns.addAll(fitted(context, cargo, Cargo.EVERYTHING, true));
          columns.addAll(fitted(context, cargo, Category.STANDARD.bit(), false));
          columns.addAll(fitted(context, cargo, Cargo.COLD, false));
        }
        case TruckStages.FROZEN -> {
          columns.addAll(fitted(context, cargo, Category.COOLED.bit(), false));
          columns.addAll(fitted(context, cargo, Category.FROZEN.bit(), false));
        }
        default -> {}
      }
      context.offerColumns(columns);
    });
  }

  /** One copy of each class, and as many as fit. */
  private static List<Column> ofOneClass(Cargo cargo) {
    return cargo
        .items(Cargo.EVERYTHING)
        .mapToObj(cargo::unit)
        .flatMap(unit -> Stream.of(unit, unit.withCopies(cargo.mostCopies(unit.item()))))
        .map(parcel -> cargo.column(List.of(parcel)))
        .toList();
  }

  /** First and best fit in turn, until they have made enough different loads. */
  private static List<Column> fitted(Context context, Cargo cargo, int categories, boolean apart) {
    int wanted = context.settings().get(COLUMNS);
    List<Parcel> parcels = cargo.parcels(categories);
    SurrogateSize surrogate = SurrogateSize.of(cargo.capacity(), parcels);
    Set<Column> columns = new LinkedHashSet<>();
    for (int run = 0; run < MOST_RUNS && columns.size() < wanted && !context.shouldStop(); run++) {
      Comparator<Truck> fit = run % 2 == 0 ? (_, _) -> 0 : surrogate.emptiestFirst().reversed();
      Fleet fleet = new Fleet(cargo.capacity());
      for (Parcel parcel : ordered(parcels, run / 2, surrogate, context.random())) {
        Comparator<Truck> ownCategoryFirst =
            Comparator.comparing(truck -> apart && (truck.categories() & parcel.categories()) == 0);
        fleet.trucks.stream()
            .filter(truck -> truck.fits(parcel))
            .min(ownCategoryFirst.thenComparing(fit))
            .orElseGet(fleet::open)
            .add(parcel);
      }
      columns.addAll(fleet.packing(cargo).bins().keySet());
    }
    return columns.stream().limit(wanted).toList();
  }

  /** By falling surrogate weight, weight or pallets; later variants blur the first at random. */
  private static List<Parcel> ordered(
      List<Parcel> parcels, int variant, SurrogateSize surrogate, RandomGenerator random) {
    return parcels.stream()
        .map(parcel ->
            Map.entry(
                parcel,
                switch (variant) {
                  case 0 -> surrogate.size(parcel);
                  case 1 -> (double) parcel.weight();
                  case 2 -> (double) parcel.pallets();
                  default -> surrogate.size(parcel) * random.nextDouble(1, 2);
                }))
        .sorted(Comparator.comparingDouble(keyed -> -keyed.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
