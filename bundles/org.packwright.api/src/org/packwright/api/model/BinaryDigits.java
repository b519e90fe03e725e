package org.packwright.api.model;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/**
 * 1 for a bin whose counts, written in binary, have given digits; 0 for any other.
 *
 * @param binType the only type whose bins count, if there is one
 * @since 1.1
 */
public record BinaryDigits(OptionalInt binType, List<Digit> digits) implements Term {
  /**
   * One digit of the count of an original class.
   *
   * @param place the digit's worth, a power of two
   * @param one whether it must be 1, not 0
   */
  public record Digit(int item, int place, boolean one) {
    /** Whether a count of the class has this digit. */
    public boolean isIn(int count) {
      return ((count & place) != 0) == one;
    }
  }

  /** Sorts the digits, so that equal sets are equal terms. */
  public BinaryDigits {
    digits =
        digits.stream()
            .sorted(Comparator.comparingInt(Digit::item).thenComparingInt(Digit::place))
            .toList();
  }

  /** Whether bins of a type can count at all. */
  public boolean appliesTo(int type) {
    return binType.orElse(type) == type;
  }

  @Override
  public long valueOf(Column column) {
    for (Digit digit : digits) {
      if (!digit.isIn(column.countOf(digit.item()))) {
        return 0;
      }
    }
    return appliesTo(column.binType()) ? 1 : 0;
  }

  @Override
  public long most() {
    return 1;
  }
}
