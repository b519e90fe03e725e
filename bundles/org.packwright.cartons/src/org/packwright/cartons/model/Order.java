package org.packwright.cartons.model;

import java.util.List;
import org.packwright.api.model.PatternProblem;

/** Boxes to be packed under a carrier's limits. Box indices are the item classes of the problem. */
public final class Order {
  private final List<Box> boxes;
  private final Limits limits;
  private final boolean stacking;
  private final boolean byVolume;
  private final MaximalCartons shapes;
  private final long capacity;

  /**
   * Takes boxes that each fit a permitted carton, and whether volume or floor area is minimised.
   */
  public Order(List<Box> boxes, Limits limits, boolean stacking, boolean byVolume) {
    this.boxes = List.copyOf(boxes);
    this.limits = limits;
    this.stacking = stacking;
    this.byVolume = byVolume;
    shapes =
        new MaximalCartons(
            limits,
            NormalPositions.onFloor(this, counts()),
            NormalPositions.upwards(this, counts()));
    capacity = shapes.covering().stream().mapToLong(this::room).max().orElse(1);
  }

  /** The order behind a carton problem. */
  public static Order of(PatternProblem problem) {
    return CartonRule.in(problem).orElseThrow().order();
  }

  /** The kinds of box. */
  public List<Box> boxes() {
    return boxes;
  }

  /** One kind of box. */
  public Box box(int index) {
    return boxes.get(index);
  }

  /** A new array with the count of each box. */
  public int[] counts() {
    return boxes.stream().mapToInt(Box::count).toArray();
  }

  /** The carrier's limits. */
  public Limits limits() {
    return limits;
  }

  /** Whether boxes may stand on each other. */
  public boolean stacking() {
    return stacking;
  }

  /** The number of axes along which boxes may lie side by side. */
  public int axes() {
    return stacking ? 3 : 2;
  }

  /** Whether the second stage minimises volume rather than floor area. */
  public boolean byVolume() {
    return byVolume;
  }

  /** The largest cartons. */
  public MaximalCartons shapes() {
    return shapes;
  }

  /** What a carton costs in the second stage. */
  public long size(Dimensions carton) {
    return byVolume ? carton.volume() : carton.area();
  }

  /** What boxes compete for, and cartons offer: volume with stacking, otherwise floor area. */
  public long room(Dimensions dimensions) {
    return stacking ? dimensions.volume() : dimensions.area();
  }

  /** The room that so many of each box take. */
  public long room(int[] counts) {
    long room = 0;
    for (int box = 0; box < counts.length; box++) {
      room += counts[box] * room(box(box).size());
    }
    return room;
  }

  /** No carton has more room than this. */
  public long capacity() {
    return capacity;
  }

  /** A size that no cartons with so many of each box fall below, together. */
  public long leastSize(int[] counts) {
    long sum = 0;
    for (int box = 0; box < counts.length; box++) {
      Dimensions size = box(box).size();
      sum += counts[box] * (stacking ? size.volume() : size(size));
    }
    return stacking && !byVolume ? Math.ceilDiv(sum, limits.longest()) : sum;
  }
}
