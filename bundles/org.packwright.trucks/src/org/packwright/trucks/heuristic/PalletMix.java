package org.packwright.trucks.heuristic;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.Category;

/** The heuristic {@code pallet-mix}. */
@Component
public final class PalletMix implements Heuristic {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "pallet-mix",
          "Where splitting is allowed, mixes light and heavy pallets so that each truck is full in"
              + " both limits. It saves trucks on orders of any size, and splits freely.");

  /** The sets of categories that are loaded one after another. The more apart, the fewer mixed. */
  private static final List<List<Integer>> GROUPINGS =
      List.of(
          List.of(Category.FROZEN.bit(), Category.COOLED.bit(), Category.STANDARD.bit()),
          List.of(Cargo.COLD, Category.STANDARD.bit()),
          List.of(Cargo.EVERYTHING));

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
    return Heuristic.constructing(problem -> {
      if (problem.stage() == 0 && TruckStages.splitTerm(problem).isPresent()) {
        Cargo cargo = new Cargo(problem);
        for (List<Integer> groups : GROUPINGS) {
          if (!context.shouldStop()) {
            context.offer(fleet(cargo, groups).packing(cargo));
          }
        }
      }
    });
  }

  private static Fleet fleet(Cargo cargo, List<Integer> groups) {
    Fleet fleet = new Fleet(cargo.capacity());
    for (int categories : groups) {
      PalletStock stock = new PalletStock(cargo, categories);
      if (!fleet.trucks.isEmpty()) {
        fill(fleet.trucks.getLast(), stock, 0);
      }
      while (!stock.isEmpty()) {
        fill(fleet.open(), stock, stock.palletsEach());
      }
    }
    return fleet;
  }

  /** Loads the lightest pallets, trades them up while the weight allows, and fills what is left. */
  private static void fill(Truck truck, PalletStock stock, long pallets) {
    loadLightest(truck, stock, pallets);
    for (int k = (int) Math.min(pallets, truck.parcels().size()) - 1; k >= 0; k--) {
      Parcel light = truck.parcels().get(k);
      Optional<Parcel> heavier = stock.trade(light, truck.spareWeight());
      if (heavier.isPresent()) {
        truck.replace(k, heavier.get());
      }
    }
    loadLightest(truck, stock, Long.MAX_VALUE);
  }

  private static void loadLightest(Truck truck, PalletStock stock, long pallets) {
    while (truck.pallets() < pallets && !stock.isEmpty() && truck.fits(stock.lightest())) {
      truck.add(stock.take(stock.lightest()));
    }
  }
}
