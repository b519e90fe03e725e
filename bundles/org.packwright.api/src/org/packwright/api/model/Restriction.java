package org.packwright.api.model;

/**
 * A rule that forbids some columns. It always sees columns over the original item classes, with
 * merged classes taken apart. Pricers test it through {@link PatternProblem#admits} or recognise
 * its type.
 */
public non-sealed interface Restriction extends Decision, Requirement {
  /** Whether the column is allowed. */
  boolean admits(Column column);

  /**
   * Whether adding items never makes a forbidden column allowed, so that a pricer may give up on it
   * early.
   */
  default boolean hereditary() {
    return false;
  }
}
