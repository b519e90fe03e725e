package org.packwright.cartons.model;

import java.util.Optional;
import org.packwright.api.model.Column;
import org.packwright.api.model.LayoutRule;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;

/**
 * Admits the columns whose layout is a permitted carton with just their boxes, and the empty one.
 */
public record CartonRule(Order order) implements LayoutRule {
  static Optional<CartonRule> in(PatternProblem problem) {
    return problem.restrictions().stream()
        .filter(CartonRule.class::isInstance)
        .map(CartonRule.class::cast)
        .findFirst();
  }

  /** The number of cartons that the first stage has left to the second. */
  public static long mostCartons(PatternProblem problem) {
    Measure cartons = problem.objectives().getFirst().measure();
    return problem.rows().stream()
        .filter(row -> row.measure().equals(cartons))
        .mapToLong(Row::upper)
        .min()
        .orElse(Long.MAX_VALUE);
  }

  @Override
  public boolean admits(Column column) {
    if (!(column.layout().orElse(null) instanceof Carton carton)) {
      return column.size() == 0;
    }
    if (!carton.holdsJust(column)
        || carton.hasOverlap()
        || !order.limits().permits(carton.dimensions())) {
      return false;
    }
    for (Placement placed : carton.placements()) {
      Dimensions size = order.box(placed.box()).size();
      boolean upright = size.equals(placed.size()) || size.turned().equals(placed.size());
      boolean inside = placed.x() >= 0 && placed.y() >= 0 && placed.z() >= 0;
      if (!upright || !inside || (placed.z() > 0 && !order.stacking())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String describe(PatternProblem problem) {
    return "boxes are laid out in a permitted carton";
  }
}
