package org.packwright.io.sheet;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The units that people write after a number or a heading, and the exact factors between them. */
public final class Units {
  /** The symbol of lengths typed in feet and inches, which count in inches. */
  public static final String FEET_AND_INCHES = "ft-in";

  /** A unit's quantity, named by its base unit, and how many of those it is. */
  private record Magnitude(String base, BigDecimal factor) {}

  private static final Map<String, String> SYMBOLS = new HashMap<>();
  private static final Map<String, Magnitude> MAGNITUDES = new HashMap<>();

  static {
    define("mm", "1", "mm millimeter millimeters millimetre millimetres");
    define("mm", "10", "cm centimeter centimeters centimetre centimetres");
    define("mm", "1000", "m meter meters metre metres metros metri");
    define("mm", "25.4", "in ins inch inches \" zoll pouce pouces pulgadas pollici");
    define("mm", "25.4", FEET_AND_INCHES);
    define("mm", "304.8", "ft foot feet ' pieds");
    define("mm", "914.4", "yd yds yard yards");
    define("kg", "0.001", "g gram grams");
    define("kg", "1", "kg kgs kilogram kilograms");
    define("kg", "1000", "t ton tons tonne tonnes");
    define("kg", "0.45359237", "lb lbs pounds");
    define("l", "1", "l liter liters litre litres");
    define("l", "1000", "m3");
    define("MB", "1", "MB");
    define("MB", "1000", "GB");
    define("MB", "1000000", "TB");
    define("MB", "1.048576", "MiB");
    define("MB", "1073.741824", "GiB");
    define("MB", "1099511.627776", "TiB");
    List.of("pcs pc stk x", "cores", "eur €", "usd $", "gbp £").forEach(Units::spell);
  }

  private Units() {}

  private static void define(String base, String factor, String spellings) {
    MAGNITUDES.put(spell(spellings), new Magnitude(base, new BigDecimal(factor)));
  }

  private static String spell(String spellings) {
    List<String> words = List.of(spellings.split(" ", -1));
    words.forEach(word -> SYMBOLS.put(word.toLowerCase(Locale.ROOT), words.getFirst()));
    return words.getFirst();
  }

  /** The usual symbol of a unit, in whichever way it is spelt. */
  public static Optional<String> symbol(String spelling) {
    return Optional.ofNullable(SYMBOLS.get(spelling.toLowerCase(Locale.ROOT)));
  }

  /** The base unit of a symbol's quantity; empty for money, pieces and no unit. */
  public static String base(String symbol) {
    return MAGNITUDES.containsKey(symbol) ? magnitude(symbol).base() : "";
  }

  /** Whether a symbol is that of a length. */
  public static boolean isLength(String symbol) {
    return base(symbol).equals("mm");
  }

  private static Magnitude magnitude(String symbol) {
    return Objects.requireNonNull(MAGNITUDES.get(symbol));
  }

  /** How many of one unit another of the same quantity is, unless that is an endless decimal. */
  public static Optional<BigDecimal> factor(String from, String to) {
    try {
      return Optional.of(
          from.equals(to)
              ? BigDecimal.ONE
              : magnitude(from).factor().divide(magnitude(to).factor()));
    } catch (ArithmeticException endless) {
      return Optional.empty();
    }
  }

  /** A value times a factor, with no more decimals than it needs. */
  public static BigDecimal scaled(BigDecimal value, BigDecimal factor) {
    BigDecimal product = value.multiply(factor).stripTrailingZeros();
    return product.scale() < 0 ? product.setScale(0) : product;
  }

  /** The finest of some units of one quantity; feet beside inches make feet and inches. */
  public static String finest(Collection<String> symbols) {
    String finest =
        Collections.min(symbols, Comparator.comparing(symbol -> magnitude(symbol).factor()));
    return finest.equals("in") && (symbols.contains("ft") || symbols.contains(FEET_AND_INCHES))
        ? FEET_AND_INCHES
        : finest;
  }

  /**
   * The preferred unit if all the given ones convert into it exactly, or else one for which they
   * do.
   */
  public static String common(String preferred, Collection<String> symbols) {
    boolean imperial = List.of("ft", "yd").contains(preferred);
    return Stream.of(preferred, imperial ? FEET_AND_INCHES : preferred)
        .filter(unit -> symbols.stream().allMatch(symbol -> factor(symbol, unit).isPresent()))
        .findFirst()
        .orElse(base(preferred));
  }

  /** A symbol for messages. */
  public static String inWords(String symbol) {
    return switch (symbol) {
      case "in", FEET_AND_INCHES -> "inches";
      case "ft" -> "feet";
      default -> symbol;
    };
  }
}
