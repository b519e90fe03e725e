package org.packwright.cartons.exact;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.NormalPositions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.Placement;
import org.packwright.cartons.model.StepBudget;

/**
 * Decides whether boxes fit a floor. The boxes of any layout can be ordered so that each lies
 * outside the staircase that encloses those before it, so it is enough to try the stairs' corners.
 */
final class StaircaseSearch {
  private static final int STEPS_PER_NODE = 80;
  private static final int MOST_REMEMBERED = 500_000;

  private record Corner(int x, int y) {}

  private final BoxSubsets subsets;
  private final Order order;
  private final Dimensions floor;
  private final StepBudget budget;
  private final int[] left;
  private final int[] largestFirst;
  private final List<Placement> placed = new ArrayList<>();
  private final Set<IntBuffer> deadEnds = new HashSet<>();

  private StaircaseSearch(BoxSubsets subsets, int[] counts, Dimensions floor, StepBudget budget) {
    this.subsets = subsets;
    order = subsets.order;
    this.floor = floor;
    this.budget = budget;
    left = counts.clone();
    largestFirst =
        IntStream.range(0, counts.length)
            .filter(box -> counts[box] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(box -> -order.box(box).size().area()))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  static Fit decide(BoxSubsets subsets, int[] counts, Dimensions carton, StepBudget budget) {
    StaircaseSearch search = new StaircaseSearch(subsets, counts, carton, budget);
    long area =
        IntStream.range(0, counts.length)
            .mapToLong(box -> counts[box] * search.order.box(box).size().area())
            .sum();
    return Fit.of(
        search.completes(List.of(new Corner(0, 0)), area)
            ? Optional.of(search.placed)
            : Optional.empty(),
        budget);
  }

  /** Takes the corners by rising x and falling y, and the area of the boxes that are left. */
  private boolean completes(List<Corner> stairs, long area) {
    if (area == 0) {
      return true;
    }
    budget.spend(STEPS_PER_NODE);
    List<Corner> corners = usable(stairs);
    if (usableArea(corners, subsets.rows(left, budget)) < area
        || budget.isSpent()
        || !isNew(corners)) {
      return false;
    }
    for (int box : largestFirst) {
      if (left[box] > 0 && completesWith(box, corners, area)) {
        return true;
      }
    }
    return false;
  }

  private boolean completesWith(int box, List<Corner> corners, long area) {
    left[box]--;
    for (Dimensions stance : order.box(box).stances()) {
      for (Corner corner : corners) {
        if (fits(stance, corner)) {
          placed.add(new Placement(box, corner.x, corner.y, 0, stance));
          if (completes(
              enclosing(corners, corner.x + stance.x(), corner.y + stance.y()),
              area - stance.area())) {
            return true;
          }
          placed.removeLast();
        }
      }
    }
    left[box]++;
    return false;
  }

  private boolean fits(Dimensions stance, Corner corner) {
    return corner.x + stance.x() <= floor.x() && corner.y + stance.y() <= floor.y();
  }

  /** The corners that take some box; none if some box has no corner. */
  private List<Corner> usable(List<Corner> stairs) {
    long useful = 0;
    for (int box : largestFirst) {
      Dimensions size = order.box(box).size();
      long takers = 0;
      for (int k = 0; k < stairs.size() && left[box] > 0; k++) {
        takers |= fits(size, stairs.get(k)) || fits(size.turned(), stairs.get(k)) ? 1L << k : 0;
      }
      if (takers == 0 && left[box] > 0) {
        return List.of();
      }
      useful |= takers;
    }
    List<Corner> corners = new ArrayList<>(stairs.size());
    for (; useful != 0; useful &= useful - 1) {
      corners.add(stairs.get(Long.numberOfTrailingZeros(useful)));
    }
    return corners;
  }

  /** The free area, less what no row of the remaining boxes can fill, along either axis. */
  private long usableArea(List<Corner> corners, NormalPositions rows) {
    long alongX = 0;
    long alongY = 0;
    for (int k = 0; k < corners.size(); k++) {
      Corner corner = corners.get(k);
      int top = k == 0 ? floor.y() : corners.get(k - 1).y;
      int right = k + 1 == corners.size() ? floor.x() : corners.get(k + 1).x;
      alongX += (long) rows.floor(floor.x() - corner.x) * (top - corner.y);
      alongY += (long) rows.floor(floor.y() - corner.y) * (right - corner.x);
    }
    return Math.min(alongX, alongY);
  }

  private boolean isNew(List<Corner> corners) {
    int[] state = Arrays.copyOf(left, left.length + 2 * corners.size());
    for (int k = 0; k < corners.size(); k++) {
      state[left.length + 2 * k] = corners.get(k).x * 0x9E3779B1;
      state[left.length + 2 * k + 1] = corners.get(k).y * 0x85EBCA6B;
    }
    IntBuffer key = IntBuffer.wrap(state);
    return deadEnds.size() < MOST_REMEMBERED ? deadEnds.add(key) : !deadEnds.contains(key);
  }

  /** The corners once the stairs also enclose everything up to a point. */
  private static List<Corner> enclosing(List<Corner> corners, int x, int y) {
    List<Corner> next = new ArrayList<>(corners.size() + 1);
    int k = 0;
    while (corners.get(k).y >= y) {
      next.add(corners.get(k++));
    }
    if (k == 0 || corners.get(k - 1).y > y) {
      next.add(new Corner(corners.get(k).x, y));
    }
    while (k < corners.size() && corners.get(k).x < x) {
      k++;
    }
    if (k == corners.size() || corners.get(k).x > x) {
      next.add(new Corner(x, corners.get(k - 1).y));
    }
    next.addAll(corners.subList(k, corners.size()));
    return next;
  }
}
