package org.packwright.cartons.model;

/** The extents of a box, a carton or a free space. The floor is spanned by x and y. */
public record Dimensions(int x, int y, int z) {
  /** The index of the upright axis; 0 and 1 are x and y. */
  public static final int UP = 2;

  /** No extent at all. */
  public static final Dimensions NONE = new Dimensions(0, 0, 0);

  /** The extent along an axis. */
  public int along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** The floor area. */
  public long area() {
    return (long) x * y;
  }

  /** The volume. */
  public long volume() {
    return area() * z;
  }

  /** Whether the other fits into this one without turning. */
  public boolean holds(Dimensions other) {
    return other.x <= x && other.y <= y && other.z <= z;
  }

  /** The smallest dimensions that hold both. */
  public Dimensions hull(Dimensions other) {
    return new Dimensions(Math.max(x, other.x), Math.max(y, other.y), Math.max(z, other.z));
  }

  /** These dimensions after a quarter turn on the floor. */
  public Dimensions turned() {
    return new Dimensions(y, x, z);
  }
}
