package org.packwright.trucks.heuristic;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.order.Order;

/** The heuristic {@code business-today}, against which savings are stated. */
@Component(service = Heuristic.class)
public final class BusinessToday extends RuleHeuristic {
  /** Declares the component. */
  public BusinessToday() {
    super(
        "business-today",
        "The dispatchers' rule: fills one truck after another, in turn with the product of the"
            + " heaviest and of the lightest pallets.");
  }

  /** The rule's packing of a truck order. */
  public static Packing pack(PatternProblem problem) {
    return new BusinessToday().packing(problem);
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return Cargo.objection(problem, Order.MOST_PALLETS);
  }

  @Override
  public void load(List<Parcel> parcels, Fleet fleet) {
    Deque<Parcel> left =
        new ArrayDeque<>(
            parcels.stream().sorted(Comparator.comparingDouble(Parcel::density)).toList());
    int current = 0;
    for (boolean heavy = true; !left.isEmpty(); heavy = !heavy) {
      Parcel parcel = heavy ? left.removeLast() : left.removeFirst();
      while (current < fleet.trucks.size() && !fleet.trucks.get(current).fits(parcel)) {
        current++;
      }
      (current < fleet.trucks.size() ? fleet.trucks.get(current) : fleet.open()).add(parcel);
    }
  }
}
