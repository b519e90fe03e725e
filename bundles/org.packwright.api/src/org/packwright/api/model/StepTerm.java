package org.packwright.api.model;

import java.util.List;

/**
 * A term that adds an amount whenever a class reaches a count, such as a charge for each product on
 * a truck. The built-in pricers count these steps item by item, or put them into their tables.
 *
 * @since 1.1
 */
public interface StepTerm extends Term {
  /**
   * An amount of either sign for a bin with at least {@code count} copies, one or more, of an
   * original class.
   */
  record Step(int item, int count, long amount) {}

  /** The steps, whose amounts add up to {@link #valueOf}. */
  List<Step> steps();
}
