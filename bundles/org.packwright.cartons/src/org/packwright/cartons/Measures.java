package org.packwright.cartons;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/** The edges of a box or a carton as the user gave them. */
record Measures(BigDecimal length, BigDecimal width, BigDecimal height) {
  private static final int MOST_DIGITS = 40;

  /** Reads three positive numbers. */
  static Measures of(Fields json, String owner) {
    return new Measures(
        positive(json, "length", owner),
        positive(json, "width", owner),
        positive(json, "height", owner));
  }

  static BigDecimal positive(Fields json, String key, String owner) {
    BigDecimal value = number(json, key, owner);
    if (value.signum() <= 0) {
      throw json.fault(owner + ": \"" + key + "\" must be above 0, not " + plain(value));
    }
    return value;
  }

  /** Reads a number whose exponent is small enough to calculate with. */
  static BigDecimal number(Fields json, String key, String owner) {
    BigDecimal value;
    try {
      value = json.number(key).stripTrailingZeros();
    } catch (InputException e) {
      throw json.fault(owner + ": " + e.problem());
    }
    if (Math.abs((long) value.scale()) > MOST_DIGITS) {
      throw json.fault(owner + ": \"" + key + "\" is out of range: " + value);
    }
    return value;
  }

  /** A number without trailing zeros or an exponent. */
  static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  static String text(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  List<BigDecimal> edges() {
    return List.of(length, width, height);
  }

  Measures turned() {
    return new Measures(width, length, height);
  }

  BigDecimal area() {
    return length.multiply(width);
  }

  BigDecimal volume() {
    return area().multiply(height);
  }

  @Override
  public String toString() {
    return edges().stream().map(Measures::text).collect(Collectors.joining(" × "));
  }
}
