package org.packwright.binpacking.order;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.packwright.api.data.Instance;

/**
 * A valid bin packing instance.
 *
 * @param kerf what is lost between neighbouring pieces, in the first dimension
 * @param maxBins the limit on all bins together, or {@link BinType#UNLIMITED}
 * @param notation how lengths, the amounts of the first dimension, are written for people
 */
public record Order(
    List<Bin> bins,
    List<Item> items,
    BigDecimal kerf,
    long maxBins,
    Goal goal,
    LengthNotation notation) {
  /**
   * A bin type.
   *
   * @param cost what one adds to the objective
   * @param price the cost that the user stated, if any
   * @param max may be {@link BinType#UNLIMITED}, as may {@code maxItems}
   * @param material empty if a bin may be of any one material
   * @param trim what is lost at each end, in the first dimension
   */
  public record Bin(
      String id,
      List<BigDecimal> capacity,
      BigDecimal cost,
      Optional<BigDecimal> price,
      long min,
      long max,
      String material,
      BigDecimal trim,
      long maxItems,
      int line) {
    /** The first dimension of the capacity. */
    public BigDecimal length() {
      return capacity.getFirst();
    }

    /** The capacity less the trim of both ends; negative if the trims overlap. */
    public List<BigDecimal> usable() {
      if (trim.signum() == 0) {
        return capacity;
      }
      List<BigDecimal> usable = new ArrayList<>(capacity);
      usable.set(0, length().subtract(trim.add(trim)));
      return usable;
    }

    /** Whether items of a material may go into it. */
    public boolean takes(String itemMaterial) {
      return material.isEmpty() || material.equals(itemMaterial);
    }

    /** This type with other least and most counts. */
    public Bin limited(long newMin, long newMax) {
      return new Bin(id, capacity, cost, price, newMin, newMax, material, trim, maxItems, line);
    }

    /** A type like this one, but for its id and capacity. */
    public Bin resized(String newId, List<BigDecimal> newCapacity) {
      return new Bin(newId, newCapacity, cost, price, min, max, material, trim, maxItems, line);
    }
  }

  /**
   * One way to pack an item.
   *
   * @param alternative its position among the item's alternatives, from 1; 0 for the item's size
   */
  public record Shape(int alternative, List<BigDecimal> size) {}

  /**
   * A row of equal items.
   *
   * @param named whether the id is the user's rather than the row's position
   * @param profit what a packed copy earns; zero unless the item is optional
   * @param material items without one share bins only with each other
   */
  public record Item(
      String id,
      boolean named,
      List<Shape> shapes,
      long count,
      boolean optional,
      BigDecimal profit,
      String material,
      int line) {
    /** The first shape's size. */
    public List<BigDecimal> size() {
      return shapes.getFirst().size();
    }

    /** This item with other shapes. */
    public Item withShapes(List<Shape> newShapes) {
      return new Item(id, named, newShapes, count, optional, profit, material, line);
    }
  }

  /**
   * Reads the JSON form.
   *
   * @throws InputException if it is malformed
   */
  public static Order of(Instance instance) {
    return OrderReader.read(instance.data());
  }

  /** An order under the same rules, with other bins and items. */
  public Order with(List<Bin> newBins, List<Item> newItems) {
    return new Order(newBins, newItems, kerf, maxBins, goal, notation);
  }

  /** The number of dimensions. */
  public int dimensions() {
    return bins.getFirst().capacity().size();
  }

  /** The materials of the wanted items, in their order. */
  public List<String> materials() {
    Set<String> materials = new LinkedHashSet<>();
    for (Item item : items) {
      if (item.count() > 0) {
        materials.add(item.material());
      }
    }
    return List.copyOf(materials);
  }

  /** A size or capacity plus one kerf: n pieces and n − 1 cuts fit just when these add up. */
  public BigDecimal withKerf(List<BigDecimal> amounts, int dimension) {
    BigDecimal amount = amounts.get(dimension);
    return dimension == 0 && kerf.signum() > 0 ? amount.add(kerf) : amount;
  }

  /** A size or capacity for people. */
  public String written(List<BigDecimal> amounts) {
    return amounts.size() == 1 ? notation.write(amounts.getFirst()) : plain(amounts);
  }

  /** A number without exponent or trailing zeros. */
  public static String plain(BigDecimal number) {
    return (number.scale() == 0 ? number : number.stripTrailingZeros()).toPlainString();
  }

  /** A size or capacity without units. */
  public static String plain(List<BigDecimal> amounts) {
    return amounts.size() == 1
        ? plain(amounts.getFirst())
        : amounts.stream().map(Order::plain).collect(Collectors.joining(", ", "(", ")"));
  }
}
