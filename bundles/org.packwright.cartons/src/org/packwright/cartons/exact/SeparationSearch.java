package org.packwright.cartons.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.Placement;
import org.packwright.cartons.model.StepBudget;

/**
 * Decides whether boxes fit a carton, stacked or not. Boxes come in one by one, each as near the
 * corner as it may be; where two overlap, it tries the six ways in which one precedes the other.
 */
final class SeparationSearch {
  private static final int WAYS = 6;

  private final Order order;
  private final Dimensions carton;
  private final StepBudget budget;

  /** By point of the {@link LeastDistances}, from 1. */
  private final int[] boxes;

  private final Dimensions[] stances;

  private SeparationSearch(Order order, int[] counts, Dimensions carton, StepBudget budget) {
    this.order = order;
    this.carton = carton;
    this.budget = budget;
    IntStream largestFirst =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparingLong(box -> -order.box(box).size().volume()))
            .flatMapToInt(box -> IntStream.generate(() -> box).limit(counts[box]));
    boxes = IntStream.concat(IntStream.of(-1), largestFirst).toArray();
    stances = new Dimensions[boxes.length];
    Arrays.fill(stances, Dimensions.NONE);
  }

  static Fit decide(Order order, int[] counts, Dimensions carton, StepBudget budget) {
    SeparationSearch search = new SeparationSearch(order, counts, carton, budget);
    return Fit.of(search.separate(new LeastDistances(search.boxes.length - 1), 0), budget);
  }

  private Optional<List<Placement>> separate(LeastDistances gaps, int last) {
    budget.spend(20 + 5L * last * last);
    int fewest = WAYS + 1;
    int first = 0;
    int second = 0;
    for (int j = 2; j <= last; j++) {
      for (int i = 1; i < j; i++) {
        int ways = waysIfOverlapping(gaps, i, j);
        if (ways < fewest) {
          fewest = ways;
          first = i;
          second = j;
        }
      }
    }
    if (fewest == 0 || budget.isSpent()) {
      return Optional.empty();
    }
    if (fewest <= WAYS) {
      return branch(gaps, first, second, last);
    }
    return last + 1 < boxes.length
        ? bringIn(gaps, last + 1)
        : Optional.of(
            IntStream.rangeClosed(1, last)
                .mapToObj(k ->
                    new Placement(
                        boxes[k],
                        gaps.between(0, 0, k),
                        gaps.between(1, 0, k),
                        gaps.between(2, 0, k),
                        stances[k]))
                .toList());
  }

  private int waysIfOverlapping(LeastDistances gaps, int i, int j) {
    int ways = 0;
    for (int axis = 0; axis < 3; axis++) {
      int offset = gaps.between(axis, 0, j) - gaps.between(axis, 0, i);
      if (offset >= stances[i].along(axis) || -offset >= stances[j].along(axis)) {
        return WAYS + 1;
      }
      ways += gaps.allows(axis, i, j, stances[i].along(axis)) ? 1 : 0;
      ways += gaps.allows(axis, j, i, stances[j].along(axis)) ? 1 : 0;
    }
    return ways;
  }

  /** Each way that fails is ruled out for the later ones, so no layout is met twice. */
  private Optional<List<Placement>> branch(LeastDistances gaps, int first, int second, int last) {
    for (int way = 0; way < WAYS; way++) {
      int axis = way % 3;
      int from = way < 3 ? first : second;
      int to = way < 3 ? second : first;
      int extent = stances[from].along(axis);
      if (gaps.allows(axis, from, to, extent)) {
        LeastDistances child = gaps.copy();
        child.impose(axis, from, to, extent, last);
        Optional<List<Placement>> layout = separate(child, last);
        if (layout.isPresent() || !gaps.allows(axis, to, from, 1 - extent)) {
          return layout;
        }
        gaps.impose(axis, to, from, 1 - extent, last);
      }
    }
    return Optional.empty();
  }

  /**
   * Symmetric layouts are left out: equal boxes come unturned first and then by x, and the first
   * box lies in the near half of every axis.
   */
  private Optional<List<Placement>> bringIn(LeastDistances gaps, int point) {
    List<Dimensions> options = order.box(boxes[point]).stances();
    boolean twin = boxes[point] == boxes[point - 1];
    for (Dimensions stance :
        options.subList(twin ? options.indexOf(stances[point - 1]) : 0, options.size())) {
      if (!carton.holds(stance)) {
        continue;
      }
      stances[point] = stance;
      LeastDistances child = gaps.copy();
      for (int axis = 0; axis < 3; axis++) {
        int play = axis < order.axes() ? carton.along(axis) - stance.along(axis) : 0;
        child.add(axis, point, point == 1 ? play / 2 : play);
      }
      if (twin && stance.equals(stances[point - 1])) {
        child.impose(0, point - 1, point, 0, point);
      }
      Optional<List<Placement>> layout = separate(child, point);
      if (layout.isPresent()) {
        return layout;
      }
    }
    return Optional.empty();
  }
}
