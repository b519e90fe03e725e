package org.packwright.binpacking.order;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.BinType;

/** Validates the JSON form. */
final class OrderReader {
  private static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "problem",
          "kerf",
          "maxBins",
          "minimize",
          "then",
          "unit",
          "planUnit",
          "bins",
          "items");
  private static final List<String> BIN_KEYS =
      List.of("id", "capacity", "cost", "min", "max", "material", "trim", "maxItems");
  private static final List<String> ITEM_KEYS =
      List.of("id", "size", "count", "optional", "profit", "alternatives", "material");
  private static final int MOST_DIGITS = 30;
  private static final int MOST_DIMENSIONS = 1000;
  private static final long MOST_COPIES = 1_000_000_000_000L;

  private OrderReader() {}

  static Order read(Fields data) {
    data.allowOnly(KEYS);
    if (!data.has("bins") || data.rows("bins").isEmpty()) {
      throw data.fault("there is no bin type; \"bins\" must list one with its \"capacity\"");
    }
    Goal goal = goal(data);
    List<Order.Bin> bins = rows(data.rows("bins"), "bin type", (row, id) -> bin(row, id, goal));
    int dimensions = bins.getFirst().capacity().size();
    for (Order.Bin bin : bins) {
      if (bin.capacity().size() != dimensions) {
        throw new InputException(
            bin.line(),
            "bin type \"%s\": %s"
                .formatted(bin.id(), mismatch("capacity", bin.capacity(), dimensions)));
      }
    }
    List<Order.Item> items =
        rows(data.rows("items"), "item", (row, id) -> item(row, id, dimensions));
    long copies = 0;
    for (Order.Item item : items) {
      copies += Math.min(item.count(), MOST_COPIES + 1);
      if (copies > MOST_COPIES) {
        throw new InputException(
            item.line(),
            "item \"%s\": the counts add up to more than %s".formatted(item.id(), MOST_COPIES));
      }
    }
    return new Order(
        bins,
        items,
        amount(data, "kerf", BigDecimal.ZERO),
        count(data, "maxBins", BinType.UNLIMITED),
        goal,
        notation(data));
  }

  private static Goal goal(Fields data) {
    List<Goal.SecondStage> stages = List.of(Goal.SecondStage.values());
    String then = choice(data, "then", stages.stream().map(Goal.SecondStage::id).toList(), "");
    return new Goal(
        choice(data, "minimize", List.of("cost", "material"), "cost").equals("material"),
        stages.stream().filter(stage -> stage.id().equals(then)).findFirst());
  }

  private static LengthNotation notation(Fields data) {
    String unit = choice(data, "unit", LengthNotation.UNITS, "");
    if (unit.isEmpty() && data.has("planUnit")) {
      throw data.fault("\"planUnit\" needs the \"unit\" that the lengths are given in");
    }
    return new LengthNotation(unit, choice(data, "planUnit", LengthNotation.UNITS, unit));
  }

  private static String choice(Fields data, String key, List<String> words, String fallback) {
    String word = data.text(key, fallback);
    if (data.has(key) && !words.contains(word)) {
      throw data.fault(
          "\"%s\" must be one of %s, not \"%s\"".formatted(key, String.join(", ", words), word));
    }
    return word;
  }

  /** Reads rows with distinct ids, and names the row in every fault. */
  private static <T> List<T> rows(
      List<Fields> rows, String noun, BiFunction<Fields, String, T> reader) {
    List<T> read = new ArrayList<>(rows.size());
    boolean named = rows.stream().anyMatch(row -> row.has("id"));
    Set<String> ids = HashSet.newHashSet(named ? rows.size() : 0);
    for (Fields row : rows) {
      String id = row.has("id") ? row.text("id") : Integer.toString(read.size() + 1);
      if (named && !ids.add(id)) {
        throw row.fault("the %s id \"%s\" is used twice".formatted(noun, id));
      }
      try {
        read.add(reader.apply(row, id));
      } catch (InputException e) {
        throw row.fault("%s \"%s\": %s".formatted(noun, id, e.problem()));
      }
    }
    return Collections.unmodifiableList(read);
  }

  private static Order.Bin bin(Fields row, String id, Goal goal) {
    row.allowOnly(BIN_KEYS);
    List<BigDecimal> capacity = amounts(row, "capacity");
    if (capacity.isEmpty() || capacity.size() > MOST_DIMENSIONS) {
      throw row.fault("\"capacity\" must hold from 1 to " + MOST_DIMENSIONS + " numbers");
    }
    long min = count(row, "min", 0);
    long max = count(row, "max", BinType.UNLIMITED);
    if (min > max) {
      throw row.fault("\"min\" " + min + " is above \"max\" " + max);
    }
    if (min > MOST_COPIES) {
      throw row.fault("\"min\" must be at most " + MOST_COPIES + ", not " + min);
    }
    long maxItems = count(row, "maxItems", BinType.UNLIMITED);
    if (maxItems == 0) {
      throw row.fault("\"maxItems\" must be at least 1");
    }
    BigDecimal price = amount(row, "cost", BigDecimal.ONE);
    return new Order.Bin(
        id,
        capacity,
        goal.leastMaterial() ? capacity.getFirst() : price,
        row.has("cost") ? Optional.of(price) : Optional.empty(),
        min,
        max,
        row.text("material", ""),
        amount(row, "trim", BigDecimal.ZERO),
        maxItems,
        row.line());
  }

  private static Order.Item item(Fields row, String id, int dimensions) {
    row.allowOnly(ITEM_KEYS);
    boolean optional = row.flag("optional", false);
    BigDecimal profit = amount(row, "profit", BigDecimal.ZERO);
    return new Order.Item(
        id,
        row.has("id"),
        shapes(row, dimensions),
        count(row, "count", 1),
        optional,
        optional ? profit : BigDecimal.ZERO,
        row.text("material", ""),
        row.line());
  }

  private static List<Order.Shape> shapes(Fields row, int dimensions) {
    Object alternatives = row.get("alternatives");
    if (alternatives == null) {
      return List.of(new Order.Shape(0, size(row, "size", dimensions)));
    }
    if (!(alternatives instanceof List<?> sizes)) {
      throw row.fault("\"alternatives\" must be a list of sizes");
    }
    List<Order.Shape> shapes = new ArrayList<>();
    if (row.has("size") || sizes.isEmpty()) {
      shapes.add(new Order.Shape(0, size(row, "size", dimensions)));
    }
    for (int k = 1; k <= sizes.size(); k++) {
      String key = "alternative " + k;
      shapes.add(new Order.Shape(k, size(Fields.of(key, sizes.get(k - 1)), key, dimensions)));
    }
    return List.copyOf(shapes);
  }

  private static List<BigDecimal> size(Fields row, String key, int dimensions) {
    List<BigDecimal> size = amounts(row, key);
    if (size.size() != dimensions) {
      throw row.fault(mismatch(key, size, dimensions));
    }
    return size;
  }

  private static String mismatch(String key, List<BigDecimal> amounts, int dimensions) {
    return "\"%s\" must hold one number for each of the first bin type's dimensions: %s, not %s"
        .formatted(key, dimensions, amounts.size());
  }

  private static List<BigDecimal> amounts(Fields row, String key) {
    List<BigDecimal> amounts = row.numbers(key);
    if (amounts.size() == 1) {
      return List.of(checked(row, key, amounts.getFirst()));
    }
    return amounts.stream().map(amount -> checked(row, key, amount)).toList();
  }

  private static BigDecimal amount(Fields row, String key, BigDecimal fallback) {
    return checked(row, key, row.number(key, fallback));
  }

  private static BigDecimal checked(Fields row, String key, BigDecimal amount) {
    if (amount.signum() < 0) {
      throw row.fault("\"" + key + "\" must not be negative, but is " + amount);
    }
    BigDecimal shortest = amount.scale() == 0 ? amount : amount.stripTrailingZeros();
    // Exact arithmetic on 1e999999999 would not end.
    if (shortest.scale() > MOST_DIGITS
        || (long) shortest.precision() - shortest.scale() > MOST_DIGITS) {
      throw row.fault(
          "\"%s\" may have at most %s digits on either side of the point"
              .formatted(key, MOST_DIGITS));
    }
    return shortest;
  }

  private static long count(Fields row, String key, long fallback) {
    long count = row.whole(key, fallback);
    if (count < 0) {
      throw row.fault("\"" + key + "\" must not be negative, but is " + count);
    }
    return count;
  }
}
