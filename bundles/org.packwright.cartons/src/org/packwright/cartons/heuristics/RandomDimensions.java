package org.packwright.cartons.heuristics;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;

/** Draws permitted carton dimensions to try some boxes in. Each holds at least one of the boxes. */
public final class RandomDimensions {
  private static final int DRAWS = 6;

  private final Order order;
  private final RandomGenerator random;
  private final int[] boxes;
  private final long room;

  /** Takes how many of each box there are, at least one in all. */
  public RandomDimensions(Order order, int[] counts, RandomGenerator random) {
    this.order = order;
    this.random = random;
    boxes = IntStream.range(0, counts.length).filter(box -> counts[box] > 0).toArray();
    room = Math.min(order.capacity(), order.room(counts));
  }

  /** A carton that cannot grow; roomy ones are the likelier. */
  public Dimensions large() {
    Dimensions box = anyBox();
    List<Dimensions> shapes = order.shapes().permitted();
    Dimensions best = box;
    for (int draws = 1 + random.nextInt(DRAWS); draws > 0; draws--) {
      Dimensions shape = shapes.get(random.nextInt(shapes.size()));
      best = shape.holds(box) && order.room(shape) >= order.room(best) ? shape : best;
    }
    return best.equals(box) ? grown(box, Long.MAX_VALUE) : best;
  }

  /** A carton with about this share of the room that the boxes take, or of the largest carton's. */
  public Dimensions snug(double share) {
    return grown(anyBox(), (long) (share * room));
  }

  /** A carton that holds each of the boxes if any does, and whose size is just below a limit. */
  public Optional<Dimensions> below(long sizeLimit) {
    Dimensions least =
        IntStream.of(boxes)
            .mapToObj(box -> order.box(box).size())
            .reduce(Dimensions.NONE, Dimensions::hull);
    Dimensions large = large();
    long height = order.stacking() ? Math.max(least.z(), large.z()) : least.z();
    if (order.stacking() && order.byVolume()) {
      height =
          Math.min(height, row(least.z(), Dimensions.UP, random.nextInt((int) height) + least.z()));
    }
    long area = (sizeLimit - 1) / (order.byVolume() ? height : 1);
    int shortest =
        (int)
            Math.min(
                order.limits().longest(), Math.max(least.x(), (long) Math.sqrt((double) area)));
    int length = row(0, 0, random.nextInt(shortest, Math.max(shortest, large.x()) + 1));
    length = Math.max(length, least.x());
    long width =
        Math.min(Math.min(length, area / length), order.limits().widest(length, (int) height));
    return width < least.y()
        ? Optional.empty()
        : Optional.of(new Dimensions(length, (int) width, (int) height));
  }

  /** Lengthens a row with random boxes, as long as it stays within a limit. */
  private int row(int start, int axis, int limit) {
    int length = start;
    for (int misses = 0; misses < DRAWS; ) {
      int step = edge(axis);
      misses += length + step > limit ? 1 : 0;
      length += length + step > limit ? 0 : step;
    }
    return length;
  }

  private Dimensions grown(Dimensions start, long wantedRoom) {
    Dimensions shape = start;
    for (int misses = 0; misses < 2 * DRAWS && order.room(shape) < wantedRoom; ) {
      int axis = random.nextInt(order.axes());
      int step = edge(axis);
      Dimensions next =
          new Dimensions(
              shape.x() + (axis == 0 ? step : 0),
              shape.y() + (axis == 1 ? step : 0),
              shape.z() + (axis == 2 ? step : 0));
      misses += order.limits().permits(next) ? 0 : 1;
      shape = order.limits().permits(next) ? next : shape;
    }
    return shape;
  }

  private int edge(int axis) {
    return anyBox().along(axis == Dimensions.UP ? axis : random.nextInt(2));
  }

  private Dimensions anyBox() {
    return order.box(boxes[random.nextInt(boxes.length)]).size();
  }
}
