package org.packwright.trucks;

import java.util.List;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.PatternProblem;
import org.packwright.trucks.order.Splitting;

/** Orders for tests. */
public final class Orders {
  private Orders() {}

  /** A product in the JSON form. */
  public static Fields product(String id, String category, int pallets, Number palletWeight) {
    return Fields.of(
        "id", id, "category", category, "pallets", pallets, "palletWeight", palletWeight);
  }

  /** An order in the JSON form. */
  public static Instance order(
      Number weight, int pallets, Splitting splitting, Fields... products) {
    Fields truck = Fields.of("weight", weight, "pallets", pallets);
    return new Instance(
        "order",
        Fields.of("problem", "trucks", "truck", truck, "splitting", splitting.id())
            .with("products", List.of(products)));
  }

  /** A generated order with the given pairs of parameter and value. */
  public static Instance generated(long seed, Object... parameters) {
    Settings settings = Settings.DEFAULTS;
    for (int k = 0; k < parameters.length; k += 2) {
      settings = settings.with(parameters[k].toString(), parameters[k + 1].toString());
    }
    return new TruckGenerator().generate(settings, seed);
  }

  /** An order's pattern problem. */
  public static PatternProblem problem(Instance order) {
    return new TruckVariant().formulate(order).problem();
  }
}
