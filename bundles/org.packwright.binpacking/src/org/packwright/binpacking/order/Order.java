package org.packwright.binpacking.order;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.BinType;

/**
 * A valid bin packing instance.
 *
 * @param kerf what is lost between neighbouring pieces, in the first dimension
 * @param maxBins the limit on all bins together, or {@link BinType#UNLIMITED}
 */
public record Order(List<Bin> bins, List<Item> items, BigDecimal kerf, long maxBins) {
  /** A bin type; {@code max} may be {@link BinType#UNLIMITED}. */
  public record Bin(
      String id, List<BigDecimal> capacity, BigDecimal cost, long min, long max, int line) {}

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
   */
  public record Item(
      String id,
      boolean named,
      List<Shape> shapes,
      long count,
      boolean optional,
      BigDecimal profit,
      int line) {
    /** The first shape's size. */
    public List<BigDecimal> size() {
      return shapes.getFirst().size();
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

  /** The number of dimensions. */
  public int dimensions() {
    return bins.getFirst().capacity().size();
  }

  /** A size or capacity plus one kerf: n pieces and n − 1 cuts fit just when these add up. */
  public BigDecimal withKerf(List<BigDecimal> amounts, int dimension) {
    BigDecimal amount = amounts.get(dimension);
    return dimension == 0 && kerf.signum() > 0 ? amount.add(kerf) : amount;
  }

  /** A number without exponent or trailing zeros. */
  public static String plain(BigDecimal number) {
    return (number.scale() == 0 ? number : number.stripTrailingZeros()).toPlainString();
  }

  /** A size or capacity for people. */
  public static String plain(List<BigDecimal> amounts) {
    return amounts.size() == 1
        ? plain(amounts.getFirst())
        : amounts.stream().map(Order::plain).collect(Collectors.joining(", ", "(", ")"));
  }
}
