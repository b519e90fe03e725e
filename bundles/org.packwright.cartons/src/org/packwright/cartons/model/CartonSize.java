package org.packwright.cartons.model;

import org.packwright.api.model.Column;
import org.packwright.api.model.Term;

/** The second stage's cost of a column: its carton's volume or floor area. */
public record CartonSize(Order order) implements Term {
  @Override
  public long valueOf(Column column) {
    return column.layout().orElse(null) instanceof Carton carton
        ? order.size(carton.dimensions())
        : 0;
  }

  @Override
  public long most() {
    return order.shapes().covering().stream().mapToLong(order::size).max().orElse(0);
  }
}
