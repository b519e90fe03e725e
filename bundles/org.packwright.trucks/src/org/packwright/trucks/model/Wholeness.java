package org.packwright.trucks.model;

import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;

/**
 * A product travels whole, so that a truck has all its pallets or none; or it is split, so that no
 * truck has all.
 *
 * @param pallets how many are ordered
 */
public record Wholeness(int product, int pallets, boolean whole) implements Restriction {
  /** Whether a truck may carry so many of the product's pallets. */
  public boolean allows(int count) {
    return count == 0 || (count == pallets) == whole;
  }

  @Override
  public boolean admits(Column column) {
    return allows(column.countOf(product));
  }

  @Override
  public boolean hereditary() {
    return !whole;
  }

  @Override
  public String describe(PatternProblem problem) {
    return problem.item(product).name() + (whole ? " whole" : " split");
  }
}
