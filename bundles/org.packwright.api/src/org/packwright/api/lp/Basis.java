package org.packwright.api.lp;

/**
 * A simplex basis. A row's status is that of its activity: {@code AT_LOWER} means that the row sits
 * on its lower bound.
 */
public record Basis(Status[] columns, Status[] rows) {
  /** Where a variable stands; a free variable outside the basis counts as {@code AT_LOWER}. */
  public enum Status {
    BASIC,
    AT_LOWER,
    AT_UPPER
  }
}
