package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Units;

/** A length that stands in two columns, one of feet and one of the inches beyond them. */
final class FeetAndInchColumns {
  private static final int INCHES_A_FOOT = 12;

  private FeetAndInchColumns() {}

  /**
   * Takes neighbouring columns that are headed just "ft" and "in" for a size, if there is no other.
   */
  static Header claim(Header header, Set<Integer> taken) {
    Schema.Field size = Conventions.size(header.table()).orElse(null);
    if (size == null || header.claims().containsKey(size)) {
      return header;
    }
    for (int column : header.cells().filled()) {
      if (!taken.contains(column)
          && isBare(header, column, "ft")
          && isBare(header, column + 1, "in")) {
        return header
            .moving(column, size, Header.Claim.LOOSE)
            .moving(column + 1, size, Header.Claim.LOOSE);
      }
    }
    return header;
  }

  private static boolean isBare(Header header, int column, String unit) {
    return Units.symbol(header.cells().text(column)).filter(unit::equals).isPresent();
  }

  private static boolean isIn(Header header, int column, String unit) {
    return isBare(header, column, unit) || header.heading(column).unit().equals(unit);
  }

  /** A block with two such columns made one. Inches of a foot or more are the same length again. */
  static Block joined(Block block) {
    Header header = block.header();
    List<Integer> columns =
        Conventions.size(block.table()).map(header::columnsOf).orElse(List.of());
    for (int feet : columns) {
      int inches = feet + 1;
      if (columns.contains(inches)
          && isIn(header, feet, "ft")
          && isIn(header, inches, "in")
          && (isBare(header, feet, "ft")
              || header.heading(feet).word().equals(header.heading(inches).word()))
          && block.greatest(inches) < INCHES_A_FOOT
          && (block.holdsWholeNumbers(feet) || !block.isFilled(feet))) {
        block.remark(
            "the columns " + header.names(List.of(feet, inches)) + " are read as one length");
        return block
            .as(header.without(inches).withHeading(feet, "Length (ft-in)"))
            .with(
                block.rows().stream()
                    .map(row -> row.with(feet, length(row, feet, inches)).with(inches, ""))
                    .toList());
      }
    }
    return block;
  }

  private static String length(Cells row, int feet, int inches) {
    if (row.isEmpty(feet) && row.isEmpty(inches)) {
      return "";
    }
    return row.roughly(feet).orElse(BigDecimal.ZERO).toBigInteger()
        + "' "
        + (row.isEmpty(inches) ? "0" : row.text(inches));
  }
}
