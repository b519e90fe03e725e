package org.packwright.cartons.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/** The volume bound on boxes whose edges are changed by dual feasible functions. */
@Component(service = Bound.class)
public final class ScaleBound implements Bound, CartonComponent {
  private static final int SHAPES = 24;
  private static final double STEPS = 3e7;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "carton-scales",
        "Rounds the boxes' edges by dual feasible functions, for each of the largest cartons, and packs the rounded volumes in one dimension.");
  }

  @Override
  public Worker start(Context context) {
    return problem -> problem.stage() == 0 ? cartons(Order.of(problem), context) : Long.MIN_VALUE;
  }

  /** The bound on the number of cartons. */
  public static long cartons(Order order, StopSignal stop) {
    int[] counts = order.counts();
    List<Dimensions> shapes = order.shapes().covering(SHAPES);
    ConservativeScales scales =
        new ConservativeScales(
            order,
            Math.clamp(
                (long) Math.pow(STEPS / shapes.size() / counts.length, 1.0 / order.axes()), 1, 64));
    StepBudget unlimited = new StepBudget(Long.MAX_VALUE, stop);
    double[] byRoom =
        order.boxes().stream()
            .mapToDouble(box -> (double) order.room(box.size()) / (double) order.capacity())
            .toArray();
    long bound = WeightBound.cartons(byRoom, counts);
    List<double[]> byShape = new ArrayList<>();
    for (Dimensions shape : shapes) {
      if (stop.shouldStop()) {
        return bound;
      }
      int[] fitting =
          IntStream.range(0, counts.length)
              .map(box -> shape.holds(order.box(box).size()) ? counts[box] : 0)
              .toArray();
      double[] weights = scales.heaviest(shape, fitting, Double.POSITIVE_INFINITY, unlimited);
      Arrays.setAll(weights, box -> fitting[box] == 0 ? Double.POSITIVE_INFINITY : weights[box]);
      byShape.add(weights);
    }
    return Math.max(bound, WeightBound.cartons(WeightBound.least(byShape), counts));
  }
}
