package org.packwright.cartons.model;

import java.util.List;
import java.util.stream.IntStream;

/** A box with its lowest corner in a carton and its extents as it stands there. */
public record Placement(int box, int x, int y, int z, Dimensions size) {
  /** Where the box begins along an axis. */
  public int start(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** Where the box ends along an axis. */
  public int end(int axis) {
    return start(axis) + size.along(axis);
  }

  /** Whether the two boxes share a stretch of an axis. */
  public boolean meets(Placement other, int axis) {
    return start(axis) < other.end(axis) && other.start(axis) < end(axis);
  }

  /** Whether one box would hit the other if it slid along an axis. */
  public boolean inLineWith(Placement other, int axis) {
    return meets(other, (axis + 1) % 3) && meets(other, (axis + 2) % 3);
  }

  /** This box with another start along an axis. */
  public Placement movedTo(int axis, int start) {
    return new Placement(
        box, axis == 0 ? start : x, axis == 1 ? start : y, axis == 2 ? start : z, size);
  }

  /** So many such boxes in a grid of the given dimensions that starts here, bottom layer first. */
  public List<Placement> repeatedIn(Dimensions grid, int count) {
    int across = grid.y() / size.y();
    int perLayer = across * (grid.x() / size.x());
    return IntStream.range(0, count)
        .mapToObj(k ->
            new Placement(
                box,
                x + k % perLayer / across * size.x(),
                y + k % across * size.y(),
                z + k / perLayer * size.z(),
                size))
        .toList();
  }

  /** This box in a carton whose floor edges are swapped. */
  public Placement transposed() {
    return new Placement(box, y, x, z, size.turned());
  }
}
