package org.packwright.cartons.bounds;

import java.math.BigInteger;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.cartons.model.Box;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;

/** What unequal or awkward heights add to the second stage. */
@Component(service = Bound.class)
public final class HeightBound implements Bound, CartonComponent {
  private static final int SCALES = 32;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
        "carton-heights",
        "Bounds the cartons' size by the heights: short boxes that must join tall ones, or stacks that cannot reach the lid. It rounds up to a multiple of the boxes' common measure.");
  }

  @Override
  public Worker start(Context context) {
    return problem -> {
      if (problem.stage() == 0) {
        return Long.MIN_VALUE;
      }
      Order order = Order.of(problem);
      long bound = order.leastSize(order.counts());
      if (order.byVolume() && !order.stacking()) {
        bound = Math.max(bound, byLevels(order, CartonRule.mostCartons(problem)));
      } else if (!order.byVolume() && order.stacking()) {
        bound = Math.max(bound, byStacks(order));
      }
      long step = order.size(commonMeasure(order));
      return Math.ceilDiv(bound, step) * step;
    };
  }

  /**
   * Volume is the sum over all levels of the floors of the cartons that reach the level. These hold
   * the boxes that reach it, and all that the other cartons have no room for.
   */
  static long byLevels(Order order, long mostCartons) {
    TreeMap<Integer, Long> areaByHeight = new TreeMap<>();
    order
        .boxes()
        .forEach(
            box -> areaByHeight.merge(box.size().z(), box.count() * box.size().area(), Long::sum));
    long total = order.room(order.counts());
    long enough = Math.ceilDiv(total, order.capacity());
    long tall = total;
    long volume = 0;
    int below = 0;
    for (var level : areaByHeight.entrySet()) {
      long lowCartons = Math.clamp(mostCartons - Math.ceilDiv(tall, order.capacity()), 0, enough);
      volume += (level.getKey() - below) * Math.max(tall, total - lowCartons * order.capacity());
      tall -= level.getValue();
      below = level.getKey();
    }
    return volume;
  }

  /** The boxes above a point of a floor share the height of the tallest carton. */
  private static long byStacks(Order order) {
    double most =
        order.boxes().stream().mapToDouble(box -> (double) box.size().area()).max().orElse(0);
    for (double[] scale :
        new ConservativeScales(order, SCALES).upright(order.shapes().hull().z())) {
      most =
          Math.max(
              most,
              IntStream.range(0, scale.length)
                  .mapToDouble(box ->
                      scale[box] * order.box(box).count() * (double) order.box(box).size().area())
                  .sum());
    }
    return WeightBound.roundUp(most);
  }

  private static Dimensions commonMeasure(Order order) {
    BigInteger floor = BigInteger.ZERO;
    BigInteger height = BigInteger.ZERO;
    for (Box box : order.boxes()) {
      floor = floor.gcd(BigInteger.valueOf(box.size().x())).gcd(BigInteger.valueOf(box.size().y()));
      height = height.gcd(BigInteger.valueOf(box.size().z()));
    }
    return new Dimensions(floor.intValue(), floor.intValue(), height.intValue());
  }
}
