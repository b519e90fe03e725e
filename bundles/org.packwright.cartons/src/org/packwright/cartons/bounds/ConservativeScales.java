package org.packwright.cartons.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.NormalPositions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/**
 * Conservative scales: new extents for the boxes such that any row that fits an edge adds up to at
 * most 1. Scaled along every axis, the boxes of any layout have a volume of at most 1.
 */
public final class ConservativeScales {
  private static final int MOST_STEPS = 12;
  private static final int MOST_THRESHOLDS = 24;

  private final Order order;
  private final int most;
  private final Map<Integer, List<double[]>> onFloor = new HashMap<>();
  private final Map<Integer, List<double[]>> upright = new HashMap<>();

  /** Keeps at most so many scales for an edge. */
  public ConservativeScales(Order order, int most) {
    this.order = order;
    this.most = most;
  }

  /** Whether some scales prove that so many of each box do not fit a carton. */
  public boolean refute(Dimensions carton, int[] counts, StepBudget budget) {
    int known = onFloor.size() + upright.size();
    boolean refuted =
        WeightBound.total(heaviest(carton, counts, 1 + WeightBound.MARGIN, budget), counts)
            > 1 + WeightBound.MARGIN;
    budget.spend(5000L * counts.length * (onFloor.size() + upright.size() - known));
    return refuted;
  }

  /** The scaled volumes of the boxes with the largest total, or the first whose total is enough. */
  double[] heaviest(Dimensions carton, int[] counts, double enough, StepBudget budget) {
    double[] best = new double[counts.length];
    double[] weights = new double[counts.length];
    double bestTotal = 0;
    double[] flat = new double[counts.length];
    Arrays.setAll(
        flat, box -> order.box(box).size().z() <= carton.z() ? 1 : Double.POSITIVE_INFINITY);
    List<double[]> heights = order.stacking() ? upright(carton.z()) : List.of(flat);
    for (double[] alongX : onFloor(carton.x())) {
      for (double[] alongY : onFloor(carton.y())) {
        budget.spend((long) counts.length * (1 + heights.size()));
        for (double[] upwards : heights) {
          for (int box = 0; box < counts.length; box++) {
            weights[box] =
                times(
                    upwards[box],
                    Math.min(
                        times(alongX[2 * box], alongY[2 * box + 1]),
                        times(alongX[2 * box + 1], alongY[2 * box])));
          }
          double total = WeightBound.total(weights, counts);
          if (total > enough) {
            return weights;
          }
          best = total > bestTotal ? weights.clone() : best;
          bestTotal = Math.max(total, bestTotal);
        }
      }
    }
    return best;
  }

  /**
   * A box that is too long along one axis stays infinitely heavy, even if another scales it to 0.
   */
  private static double times(double a, double b) {
    double product = a * b;
    return Double.isNaN(product) ? Double.POSITIVE_INFINITY : product;
  }

  /** Scales of the boxes' heights. */
  List<double[]> upright(int edge) {
    return upright.computeIfAbsent(
        edge, _ -> scales(order.boxes().stream().mapToInt(box -> box.size().z()).toArray(), edge));
  }

  /** Scales of each box's length and width in turn. */
  private List<double[]> onFloor(int edge) {
    return onFloor.computeIfAbsent(
        edge,
        _ ->
            scales(
                order.boxes().stream()
                    .flatMapToInt(box -> IntStream.of(box.size().x(), box.size().y()))
                    .toArray(),
                edge));
  }

  private List<double[]> scales(int[] extents, int edge) {
    List<double[]> all = new ArrayList<>();
    for (LongUnaryOperator function : dualFeasibleFunctions(extents, edge)) {
      double whole = (double) function.applyAsLong(edge);
      double[] scale = new double[extents.length];
      Arrays.setAll(
          scale,
          k ->
              extents[k] > edge
                  ? Double.POSITIVE_INFINITY
                  : (double) function.applyAsLong(extents[k]) / whole);
      if (all.stream().noneMatch(other -> dominates(other, scale))) {
        all.removeIf(other -> dominates(scale, other));
        all.add(scale);
      }
    }
    int perBox = extents.length / order.boxes().size();
    all.sort(
        Comparator.comparingDouble(scale ->
            -IntStream.range(0, scale.length)
                .filter(k -> extents[k] <= edge)
                .mapToDouble(k -> scale[k] / extents[k] * order.box(k / perBox).count())
                .sum()));
    return List.copyOf(all.subList(0, Math.min(most, all.size())));
  }

  private static boolean dominates(double[] scale, double[] other) {
    for (int k = 0; k < scale.length; k++) {
      if (scale[k] < other[k]) {
        return false;
      }
    }
    return true;
  }

  /** Functions whose values for lengths that fit the edge together add up to at most the edge's. */
  private static List<LongUnaryOperator> dualFeasibleFunctions(int[] extents, long edge) {
    List<LongUnaryOperator> functions = new ArrayList<>(List.of(x -> x));
    for (long k = 1; k <= MOST_STEPS; k++) {
      long steps = k;
      functions.add(x -> x * (steps + 1) % edge == 0 ? x * steps : x * (steps + 1) / edge * edge);
    }
    int[] thresholds =
        NormalPositions.of(IntStream.of(extents)).spread((int) (edge / 2), MOST_THRESHOLDS, 0);
    for (long small : thresholds) {
      functions.add(x -> x > edge - small ? edge : x < small ? 0 : x);
      functions.add(x ->
          2 * x > edge
              ? 2 * (edge / small - (edge - x) / small)
              : 2 * x == edge ? edge / small : 2 * (x / small));
    }
    return functions;
  }
}
