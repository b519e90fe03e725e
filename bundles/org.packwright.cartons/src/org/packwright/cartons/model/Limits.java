package org.packwright.cartons.model;

/**
 * What the carrier accepts, by a carton's edges in order of length, whichever of them is upright.
 * Shrinking a permitted carton keeps it permitted.
 *
 * @param girthPlusLength bounds the longest edge plus twice the other two
 */
public record Limits(int longest, int middle, int shortest, int girthPlusLength) {
  /** Lowers each limit to what the one before it implies. */
  public Limits {
    middle = Math.min(middle, longest);
    shortest = Math.min(shortest, middle);
  }

  /** Whether a carton is accepted. */
  public boolean permits(Dimensions carton) {
    return permits(carton.x(), carton.y(), carton.z());
  }

  /** Whether a carton with these edges is accepted. */
  public boolean permits(int x, int y, int z) {
    return Math.min(x, y) <= widest(Math.max(x, y), z);
  }

  /**
   * The limit on the shorter floor edge of a carton with this longer floor edge and height; not
   * positive if there is no such carton. It never rises with either.
   */
  public int widest(int length, int height) {
    int high = Math.max(length, height);
    int low = Math.min(length, height);
    if (high > longest || low > middle) {
      return -1;
    }
    int byEdges = height <= shortest ? middle : shortest;
    return Math.min(byEdges, Math.floorDiv(girthPlusLength - high - 2 * low, 2));
  }
}
