package org.packwright.trucks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Generator;
import org.packwright.trucks.order.Category;
import org.packwright.trucks.order.Splitting;

/** The generator {@code trucks}. */
@Component
public final class TruckGenerator implements Generator {
  private static final Parameter<Integer> PRODUCTS =
      Parameter.integer("products", 60, 1, 10_000, "How many products are ordered.");
  private static final Parameter<Double> MEAN_PALLETS =
      Parameter.number(
          "mean-pallets",
          4,
          1,
          100,
          "The mean pallets of a product, before it is cut down to what one truck takes.");
  private static final Parameter<Double> DENSITY =
      Parameter.number(
          "density",
          1,
          0.1,
          10,
          "Scales the pallet weights. At 1 both limits bind; above it, mainly the weight.");
  private static final Parameter<Double> COLD =
      Parameter.number("cold", 0.3, 0, 1, "The share of the products that are cooled or frozen.");
  private static final Parameter<Double> FROZEN =
      Parameter.number("frozen", 0.2, 0, 1, "The share of the cold products that are frozen.");
  private static final Parameter<Integer> WEIGHT =
      Parameter.integer("truck-weight", 24_500, 1, 1_000_000, "What a truck may carry.");
  private static final Parameter<Integer> PALLETS =
      Parameter.integer("truck-pallets", 33, 1, 100, "A truck's pallet spaces.");
  private static final Parameter<Integer> STEP =
      Parameter.integer("weight-step", 10, 1, 1000, "Pallet weights are multiples of this.");
  private static final Parameter<String> SPLITTING =
      Parameter.choice(
          "splitting",
          Splitting.FORBIDDEN.id(),
          Stream.of(Splitting.values()).map(Splitting::id).toList(),
          "The order's splitting policy.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "trucks",
              "A truck order with many small products and a few large ones, whose pallets weigh"
                  + " from a quarter to seven quarters of a pallet space's share of the weight limit.")
          .with(PRODUCTS, MEAN_PALLETS, DENSITY, COLD, FROZEN, WEIGHT, PALLETS, STEP, SPLITTING);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Instance generate(Settings settings, long seed) {
    int weight = settings.get(WEIGHT);
    int spaces = settings.get(PALLETS);
    int step = settings.get(STEP);
    if (step > weight) {
      throw new InputException("weight-step " + step + " is above truck-weight " + weight);
    }
    RandomGenerator random = new SplittableRandom(seed);
    double rate = -Math.log1p(-1 / settings.get(MEAN_PALLETS));
    List<Fields> products = new ArrayList<>();
    for (int count = settings.get(PRODUCTS); products.size() < count; ) {
      long steps =
          Math.round(
              random.nextDouble(0.25, 1.75) * settings.get(DENSITY) * weight / spaces / step);
      int palletWeight = step * Math.clamp(steps, 1, weight / step);
      long pallets = 1 + (long) (random.nextExponential() / rate);
      products.add(
          Fields.of("id", "P" + (products.size() + 1), "category", category(settings, random).id())
              .with("pallets", Math.min(pallets, Math.min(spaces, weight / palletWeight)))
              .with("palletWeight", palletWeight));
    }
    return new Instance(
        "trucks-" + seed,
        Fields.of("format", Instance.FORMAT, "problem", "trucks")
            .with("truck", Fields.of("weight", weight, "pallets", spaces))
            .with("splitting", settings.get(SPLITTING))
            .with("products", products));
  }

  private static Category category(Settings settings, RandomGenerator random) {
    if (random.nextDouble() >= settings.get(COLD)) {
      return Category.STANDARD;
    }
    return random.nextDouble() < settings.get(FROZEN) ? Category.FROZEN : Category.COOLED;
  }
}
