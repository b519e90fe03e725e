package org.packwright.api.model;

/**
 * A restriction that looks only at the copies of one class, so that a pricer can leave the
 * forbidden counts out of its table.
 *
 * @since 1.1
 */
public interface CountRestriction extends Restriction {
  /** The original class. */
  int item();

  /** Whether a bin may hold so many copies, one or more. None is always allowed. */
  boolean allows(int count);

  @Override
  default boolean admits(Column column) {
    int count = column.countOf(item());
    return count == 0 || allows(count);
  }
}
