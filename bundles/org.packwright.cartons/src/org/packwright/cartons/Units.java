package org.packwright.cartons;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.packwright.api.data.InputException;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Limits;

/** The largest length of which all box edges are multiples; the pattern problem counts in it. */
record Units(BigDecimal unit) {
  /** The cube of it fits a long. */
  private static final int LONGEST_EDGE = 2_000_000;

  static Units of(OrderSheet sheet) {
    List<BigDecimal> edges =
        sheet.ordered().stream().flatMap(line -> line.size().edges().stream()).toList();
    int scale = edges.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger common =
        edges.stream()
            .map(edge -> edge.setScale(scale).unscaledValue())
            .reduce(BigInteger::gcd)
            .orElse(BigInteger.ONE);
    return new Units(new BigDecimal(common, scale));
  }

  /** The limits, which are no larger than a row of all boxes however generous the carrier is. */
  Limits limits(OrderSheet sheet) {
    BigDecimal row =
        sheet.ordered().stream()
            .map(line ->
                Collections.max(line.size().edges()).multiply(BigDecimal.valueOf(line.count())))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Measures given = sheet.limits();
    BigDecimal longest = given.length().min(row).min(sheet.girthPlusLength().orElse(row));
    if (longest.compareTo(length(LONGEST_EDGE)) > 0) {
      throw tooFine();
    }
    BigDecimal anyGirth = longest.multiply(BigDecimal.valueOf(5));
    return new Limits(
        count(longest),
        count(given.width().max(given.height()).min(longest)),
        count(given.width().min(given.height()).min(longest)),
        count(sheet.girthPlusLength().orElse(anyGirth).min(anyGirth)));
  }

  InputException tooFine() {
    return new InputException(
        "the box sizes go in steps of "
            + Measures.text(unit)
            + ", which is too fine to calculate cartons of this order exactly; round them up to fewer decimals");
  }

  /** A box with its longer floor edge along x. */
  Dimensions dimensions(Measures size) {
    return new Dimensions(
        count(size.length().max(size.width())),
        count(size.length().min(size.width())),
        count(size.height()));
  }

  BigDecimal length(int count) {
    return Measures.plain(unit.multiply(BigDecimal.valueOf(count)));
  }

  private int count(BigDecimal length) {
    return length.divide(unit, 0, RoundingMode.FLOOR).intValueExact();
  }
}
