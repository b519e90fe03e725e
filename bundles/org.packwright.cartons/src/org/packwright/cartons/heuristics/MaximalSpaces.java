package org.packwright.cartons.heuristics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.packwright.cartons.model.Dimensions;

/** The maximal free cuboids of a carton that is being filled. They may overlap each other. */
final class MaximalSpaces {
  /** A cuboid with its lowest corner. */
  record Space(int x, int y, int z, Dimensions size) {
    int start(int axis) {
      return axis == 0 ? x : axis == 1 ? y : z;
    }

    int end(int axis) {
      return start(axis) + size.along(axis);
    }

    boolean meets(Space other) {
      return x < other.end(0)
          && other.x < end(0)
          && y < other.end(1)
          && other.y < end(1)
          && z < other.end(2)
          && other.z < end(2);
    }

    boolean contains(Space other) {
      return x <= other.x
          && y <= other.y
          && z <= other.z
          && other.end(0) <= end(0)
          && other.end(1) <= end(1)
          && other.end(2) <= end(2);
    }

    Space between(int axis, int from, int to) {
      return switch (axis) {
        case 0 -> new Space(from, y, z, new Dimensions(to - from, size.y(), size.z()));
        case 1 -> new Space(x, from, z, new Dimensions(size.x(), to - from, size.z()));
        default -> new Space(x, y, from, new Dimensions(size.x(), size.y(), to - from));
      };
    }
  }

  private final List<Space> spaces = new ArrayList<>();
  private final int axes;
  private final Comparator<Space> nearness;

  MaximalSpaces(Dimensions carton, int axes, RandomGenerator random) {
    this.axes = axes;
    spaces.add(new Space(0, 0, 0, carton));
    long alongX = random.nextBoolean() ? 1 : 1000;
    long alongY = random.nextBoolean() ? 1 : 1000;
    long upwards = random.nextBoolean() ? 30 : 30_000;
    nearness =
        Comparator.comparingLong(space -> alongX * space.x + alongY * space.y + upwards * space.z);
  }

  boolean isEmpty() {
    return spaces.isEmpty();
  }

  int count() {
    return spaces.size();
  }

  /** The space to fill next. */
  Space next() {
    return Collections.min(spaces, nearness);
  }

  void drop(Space space) {
    spaces.remove(space);
  }

  /** Takes a cuboid out of all spaces, and keeps the remains that hold the least dimensions. */
  void occupy(Space taken, Dimensions least) {
    List<Space> remains = new ArrayList<>();
    for (Space space : spaces) {
      for (int axis = 0; axis < axes && space.meets(taken); axis++) {
        if (taken.start(axis) - space.start(axis) >= least.along(axis)) {
          remains.add(space.between(axis, space.start(axis), taken.start(axis)));
        }
        if (space.end(axis) - taken.end(axis) >= least.along(axis)) {
          remains.add(space.between(axis, taken.end(axis), space.end(axis)));
        }
      }
    }
    spaces.removeIf(taken::meets);
    remains.sort(Comparator.comparingLong(space -> -space.size.volume()));
    for (Space remain : remains) {
      if (!isCovered(remain)) {
        spaces.add(remain);
      }
    }
  }

  private boolean isCovered(Space remain) {
    for (Space space : spaces) {
      if (space.contains(remain)) {
        return true;
      }
    }
    return false;
  }
}
