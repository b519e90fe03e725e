package org.packwright.trucks.model;

import org.packwright.api.model.CountRestriction;
import org.packwright.api.model.PatternProblem;

/**
 * A product travels whole, so that a truck has all its pallets or none; or it is split, so that no
 * truck has all.
 *
 * @param pallets how many are ordered
 */
public record Wholeness(int item, int pallets, boolean whole) implements CountRestriction {
  @Override
  public boolean allows(int count) {
    return (count == pallets) == whole;
  }

  @Override
  public boolean hereditary() {
    return !whole;
  }

  @Override
  public String describe(PatternProblem problem) {
    return problem.item(item).name() + (whole ? " whole" : " split");
  }
}
