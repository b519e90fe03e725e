package org.packwright.cartons.model;

import java.util.List;

/**
 * Equal boxes of an order.
 *
 * @param size with the longer floor edge along x
 */
public record Box(String name, Dimensions size, int count) {
  /** The distinct ways to stand on the floor: one for a square base, otherwise two. */
  public List<Dimensions> stances() {
    return size.x() == size.y() ? List.of(size) : List.of(size, size.turned());
  }
}
