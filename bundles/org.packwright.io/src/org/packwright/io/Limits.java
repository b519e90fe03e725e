package org.packwright.io;

import java.math.BigDecimal;
import java.util.Optional;

/** How much input is read. Every limit lies well above real use, and docs/formats.md states it. */
public final class Limits {
  /** The size of a file, and of all that a workbook inflates to. */
  public static final int FILE_BYTES = 256 << 20;

  /** How deep JSON objects and lists may nest. */
  public static final int NESTING = 64;

  /** The characters of one number. */
  public static final int NUMBER_LENGTH = 100;

  /** How far an exponent may move a number's decimal point; enough for any double. */
  public static final int EXPONENT = 400;

  /** The rows of a table, and the entries of a JSON list. */
  public static final int ROWS = 2_000_000;

  /** The columns of a table, as in Excel. */
  public static final int COLUMNS = 16_384;

  /** The cells of a table, empty ones included. */
  public static final int CELLS = 30_000_000;

  private Limits() {}

  /** Whether exact arithmetic on a number stays cheap. */
  public static boolean allows(BigDecimal number) {
    return Math.abs((long) number.scale()) <= EXPONENT;
  }

  /** The number in Java's notation that a text stands for, if it is one within the limits. */
  public static Optional<BigDecimal> number(String text) {
    if (text.length() > NUMBER_LENGTH) {
      return Optional.empty();
    }
    try {
      return Optional.of(new BigDecimal(text)).filter(Limits::allows);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
