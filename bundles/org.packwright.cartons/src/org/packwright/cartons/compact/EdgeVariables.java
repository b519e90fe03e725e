package org.packwright.cartons.compact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.packwright.api.lp.MipModel;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Limits;
import org.packwright.cartons.model.NormalPositions;
import org.packwright.cartons.model.Order;

/** A carton's edges as variables, within the carrier's limits, and the objectives on them. */
final class EdgeVariables {
  /** The axes from the longest edge to the shortest; x is never shorter than y. */
  private static final int[][] RANKINGS = {{0, 1, 2}, {0, 2, 1}, {2, 0, 1}};

  private final MipModel model;
  private final Order order;
  private final double unit;
  private final Dimensions hull;
  private final int[] variables = new int[3];
  private final int[] rankings = new int[RANKINGS.length];

  /** Takes how many of the order's units make one of the model's, and the cost of one of those. */
  EdgeVariables(MipModel model, Order order, double unit, double cost) {
    this.model = model;
    this.order = order;
    this.unit = unit;
    hull = order.shapes().hull();
    Arrays.setAll(variables, axis -> model.addContinuous(cost, 0, most(axis)));
    LinearExpression.of(along(1)).plus(-1, along(0)).atMost(0, model);
    Limits limits = order.limits();
    LinearExpression oneRanking = new LinearExpression();
    for (int r = 0; r < RANKINGS.length; r++) {
      int[] axes = RANKINGS[r];
      rankings[r] = model.addInteger(0, 0, 1);
      oneRanking.plus(1, rankings[r]);
      limitIf(
          LinearExpression.of(along(axes[1])), limits.middle(), hull.along(axes[1]), rankings[r]);
      limitIf(
          LinearExpression.of(along(axes[2])), limits.shortest(), hull.along(axes[2]), rankings[r]);
      limitIf(
          LinearExpression.of(along(axes[0])).plus(2, along(axes[1])).plus(2, along(axes[2])),
          limits.girthPlusLength(),
          hull.along(axes[0]) + 2 * (hull.along(axes[1]) + hull.along(axes[2])),
          rankings[r]);
    }
    oneRanking.between(1, 1, model);
  }

  private void limitIf(LinearExpression sum, int limit, int most, int condition) {
    if (most > limit) {
      sum.atMostIf(limit / unit, condition, (most - limit) / unit, model);
    }
  }

  int along(int axis) {
    return variables[axis];
  }

  double most(int axis) {
    return hull.along(axis) / unit;
  }

  /** Writes a permitted carton into a start solution. */
  void suggest(Dimensions carton, double[] start) {
    IntStream.range(0, 3).forEach(axis -> start[along(axis)] = carton.along(axis) / unit);
    start[rankings[carton.z() <= carton.y() ? 0 : carton.z() <= carton.x() ? 1 : 2]] = 1;
  }

  /**
   * Adds the carton's volume or floor area to the objective, in the order's units and exactly: the
   * width and the height are each a sum of steps between reachable lengths.
   *
   * @param contents at most the size, in the model's units; it strengthens the relaxation
   */
  void chargeSize(LinearExpression contents) {
    int[] counts = order.counts();
    int narrowest = order.boxes().stream().mapToInt(box -> box.size().x()).min().orElseThrow();
    LinearExpression size =
        times(
            LinearExpression.of(along(0)),
            narrowest / unit,
            most(0),
            1,
            NormalPositions.onFloor(order, counts));
    if (order.byVolume()) {
      int area = model.addContinuous(0, 0, most(0) * most(1));
      size.plus(-1, area).atMost(0, model);
      double smallest =
          (double) order.boxes().stream().mapToLong(box -> box.size().area()).min().orElseThrow();
      size =
          times(
              LinearExpression.of(area),
              smallest / unit / unit,
              most(0) * most(1),
              Dimensions.UP,
              NormalPositions.upwards(order, counts));
    }
    int charged =
        model.addContinuous(Math.pow(unit, order.byVolume() ? 3 : 2), 0, Double.POSITIVE_INFINITY);
    size.plus(-1, charged).atMost(0, model);
    contents.plus(-1, charged).atMost(0, model);
  }

  /** At least the product of an edge and a factor, which lies in a range unless the edge is 0. */
  private LinearExpression times(
      LinearExpression factor, double least, double most, int axis, NormalPositions reach) {
    LinearExpression product = new LinearExpression();
    LinearExpression edge = LinearExpression.of(along(axis));
    int previous = -1;
    for (int rank = 1; rank <= reach.countUpTo(hull.along(axis)); rank++) {
      double step = (reach.get(rank) - reach.get(rank - 1)) / unit;
      int taken = model.addInteger(0, 0, 1);
      int strip = model.addContinuous(0, 0, most);
      new LinearExpression().plus(1, factor).plus(-1, strip).atMostIf(0, taken, most, model);
      LinearExpression.of(strip).plus(-least, taken).atLeast(0, model);
      if (previous >= 0) {
        LinearExpression.of(taken).plus(-1, previous).atMost(0, model);
      }
      previous = taken;
      edge.plus(-step, taken);
      product.plus(step, strip);
    }
    edge.atMost(0, model);
    return product;
  }
}
