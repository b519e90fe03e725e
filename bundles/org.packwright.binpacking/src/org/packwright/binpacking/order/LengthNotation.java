package org.packwright.binpacking.order;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes lengths as the user does: metric ones bare, the others as {@code 7' 4 1/2"}.
 *
 * @param unit that of the order's numbers, or empty; those in {@code ft-in} are inches
 * @param planUnit the one to write them in, wherever that is exact
 */
public record LengthNotation(String unit, String planUnit) {
  /** The units of length that an order may state. */
  public static final List<String> UNITS = List.of("mm", "cm", "m", "in", "ft", "ft-in", "yd");

  private static final List<BigDecimal> MILLIMETRES =
      Stream.of("1", "10", "1000", "25.4", "304.8", "25.4", "914.4").map(BigDecimal::new).toList();
  private static final BigDecimal INCHES_A_FOOT = BigDecimal.valueOf(12);
  private static final int FINEST_FRACTION = 128;

  /** A length for people. */
  public String write(BigDecimal length) {
    if (planUnit.equals(unit)) {
      return write(length, unit);
    }
    try {
      return write(length.multiply(millimetres(unit)).divide(millimetres(planUnit)), planUnit);
    } catch (ArithmeticException endlessDecimal) {
      return write(length, unit) + (isBare(unit) ? " " + unit : "");
    }
  }

  /** The unit that {@link #write} leaves unsaid, or an empty text. */
  public String impliedUnit() {
    return isBare(planUnit) ? planUnit : "";
  }

  private static boolean isBare(String symbol) {
    return symbol.endsWith("m");
  }

  private static BigDecimal millimetres(String symbol) {
    return MILLIMETRES.get(UNITS.indexOf(symbol));
  }

  private static String write(BigDecimal length, String symbol) {
    return switch (symbol) {
      case "in" -> inches(length);
      case "ft" -> Order.plain(length) + "'";
      case "ft-in" -> feetAndInches(length);
      case "yd" -> Order.plain(length) + " yd";
      default -> Order.plain(length);
    };
  }

  private static String feetAndInches(BigDecimal length) {
    BigDecimal[] parts = length.divideAndRemainder(INCHES_A_FOOT);
    if (parts[0].signum() <= 0) {
      return inches(length);
    }
    return Order.plain(parts[0]) + "'" + (parts[1].signum() == 0 ? "" : " " + inches(parts[1]));
  }

  /** With a fraction wherever a tape measure has one. */
  private static String inches(BigDecimal length) {
    BigDecimal whole = length.setScale(0, RoundingMode.DOWN);
    BigDecimal ticks = length.subtract(whole).multiply(BigDecimal.valueOf(FINEST_FRACTION));
    if (ticks.signum() <= 0 || ticks.stripTrailingZeros().scale() > 0) {
      return Order.plain(length) + '"';
    }
    int divisor = Integer.lowestOneBit(ticks.intValue());
    return (whole.signum() == 0 ? "" : whole + " ")
        + ticks.intValue() / divisor
        + "/"
        + FINEST_FRACTION / divisor
        + '"';
  }
}
