package org.packwright.cartons.exact;

/**
 * For each axis and pair of points, the least that the second must lie beyond the first. Point 0 is
 * the carton's corner, and point k the corner of the k-th box.
 */
final class LeastDistances {
  private final int points;
  private final int[] least;

  LeastDistances(int boxes) {
    this(boxes + 1, new int[3 * (boxes + 1) * (boxes + 1)]);
  }

  private LeastDistances(int points, int[] least) {
    this.points = points;
    this.least = least;
  }

  LeastDistances copy() {
    return new LeastDistances(points, least.clone());
  }

  int between(int axis, int from, int to) {
    return least[index(axis, from, to)];
  }

  /** Brings in the next point, anywhere from 0 to {@code latest}. */
  void add(int axis, int point, int latest) {
    for (int other = 0; other < point; other++) {
      least[index(axis, other, point)] = between(axis, other, 0);
      least[index(axis, point, other)] = between(axis, 0, other) - latest;
    }
  }

  boolean allows(int axis, int from, int to, int gap) {
    return between(axis, to, from) + gap <= 0;
  }

  /** Imposes an allowed gap, with all that follows for the points up to {@code last}. */
  void impose(int axis, int from, int to, int gap, int last) {
    for (int u = 0; u <= last; u++) {
      int reach = between(axis, u, from) + gap;
      if (reach > between(axis, u, to)) {
        for (int v = 0; v <= last; v++) {
          least[index(axis, u, v)] = Math.max(between(axis, u, v), reach + between(axis, to, v));
        }
      }
    }
  }

  private int index(int axis, int from, int to) {
    return (axis * points + from) * points + to;
  }
}
