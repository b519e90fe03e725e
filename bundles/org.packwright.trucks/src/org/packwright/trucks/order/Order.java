package org.packwright.trucks.order;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/**
 * A valid instance.
 *
 * @param weightLimit what a truck may carry
 * @param palletLimit a truck's pallet spaces
 */
public record Order(
    BigDecimal weightLimit, int palletLimit, Splitting splitting, List<Product> products) {
  /** The most pallets in an order, and the most spaces on a truck. */
  public static final int MOST_PALLETS = 1_000_000;

  private static final int MOST_DIGITS = 18;

  /**
   * Reads the JSON form.
   *
   * @throws InputException if it is malformed
   */
  public static Order from(Fields json) {
    json.allowOnly(List.of("format", "problem", "name", "truck", "splitting", "products"));
    Fields truck = json.object("truck");
    truck.allowOnly(List.of("weight", "pallets"));
    BigDecimal weightLimit = weight(truck, "weight", "the truck");
    if (weightLimit.signum() == 0) {
      throw truck.fault("the truck: \"weight\" must be above 0");
    }
    Splitting splitting =
        json.has("splitting")
            ? choice(json, "splitting", List.of(Splitting.values()), Splitting::id, "")
            : Splitting.FORBIDDEN;
    return new Order(
        weightLimit, pallets(truck, 1, "the truck"), splitting, products(json.rows("products")));
  }

  /** A number without an exponent or trailing zeros. */
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static List<Product> products(List<Fields> rows) {
    Map<String, Product> products = new LinkedHashMap<>();
    long pallets = 0;
    for (Fields row : rows) {
      Product product = product(row, products.size() + 1);
      if (products.put(product.id(), product) != null) {
        throw row.fault(
            "product \"" + product.id() + "\" is listed twice; give each line its own id");
      }
      pallets += product.pallets();
      if (pallets > MOST_PALLETS) {
        throw row.fault("an order may have at most " + MOST_PALLETS + " pallets in all");
      }
    }
    return List.copyOf(products.values());
  }

  private static Product product(Fields row, int position) {
    row.allowOnly(List.of("id", "category", "pallets", "palletWeight"));
    String id = row.text("id", Integer.toString(position));
    String owner = "product \"" + id + "\"";
    return new Product(
        id,
        choice(row, "category", List.of(Category.values()), Category::id, owner + ": "),
        pallets(row, 0, owner),
        weight(row, "palletWeight", owner));
  }

  private static int pallets(Fields json, int least, String owner) {
    long pallets = json.whole("pallets");
    if (pallets < least || pallets > MOST_PALLETS) {
      throw json.fault(
          "%s: \"pallets\" must be from %s to %s, not %s"
              .formatted(owner, least, MOST_PALLETS, pallets));
    }
    return (int) pallets;
  }

  private static BigDecimal weight(Fields json, String key, String owner) {
    BigDecimal weight = json.number(key).stripTrailingZeros();
    if (weight.signum() < 0) {
      throw json.fault(owner + ": \"" + key + "\" must not be negative, but is " + json.text(key));
    }
    if (weight.scale() > MOST_DIGITS || weight.precision() - (long) weight.scale() > MOST_DIGITS) {
      throw json.fault(
          "%s: \"%s\" may have at most %s digits on either side of the point, but is %s"
              .formatted(owner, key, MOST_DIGITS, weight));
    }
    return weight;
  }

  private static <T> T choice(
      Fields json, String key, List<T> choices, Function<T, String> idOf, String prefix) {
    String word = json.text(key, "").strip();
    for (T choice : choices) {
      if (idOf.apply(choice).equalsIgnoreCase(word)) {
        return choice;
      }
    }
    String fault =
        word.isEmpty() ? "\"" + key + "\" is missing" : "unknown " + key + " \"" + word + "\"";
    throw json.fault(
        prefix
            + fault
            + "; use one of "
            + choices.stream().map(idOf).collect(Collectors.joining(", ")));
  }
}
