package org.packwright.cartons.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.model.Layout;

/** Placed boxes, in a carton cut to them. Boxes may hover until it is {@link #settled}. */
public final class Carton implements Layout {
  private static final Comparator<Placement> ALONG_THE_LENGTH =
      Comparator.comparingInt(Placement::x)
          .thenComparingInt(Placement::y)
          .thenComparingInt(Placement::z);
  private static final int SETTLING_ROUNDS = 3;

  private final List<Placement> placements;
  private final Dimensions dimensions;
  private final Column contents;
  private final boolean overlapping;
  private final boolean settled;
  private final int hash;

  /** Takes the boxes in any order. */
  public Carton(List<Placement> placements) {
    this(placements, false);
  }

  private Carton(List<Placement> boxes, boolean settled) {
    this.settled = settled;
    placements = boxes.stream().sorted(ALONG_THE_LENGTH).toList();
    dimensions =
        boxes.stream()
            .map(box -> new Dimensions(box.end(0), box.end(1), box.end(2)))
            .reduce(Dimensions.NONE, Dimensions::hull);
    contents = Column.of(0, boxes.stream().mapToInt(Placement::box).toArray());
    overlapping = overlap(placements);
    hash = placements.hashCode();
  }

  /** The carton of a column that is not empty. */
  public static Carton of(Column column) {
    return (Carton) column.layout().orElseThrow();
  }

  /** The boxes, by x. */
  public List<Placement> placements() {
    return placements;
  }

  /** The inner edges. */
  public Dimensions dimensions() {
    return dimensions;
  }

  /** This carton as a column. */
  public Column column() {
    return contents.withLayout(this);
  }

  /** How many of each of an order's boxes it holds. */
  public int[] counts(Order order) {
    return IntStream.range(0, order.boxes().size()).map(contents::countOf).toArray();
  }

  boolean hasOverlap() {
    return overlapping;
  }

  boolean holdsJust(Column column) {
    return column.size() == contents.size()
        && IntStream.range(0, column.size())
            .allMatch(
                k -> column.item(k) == contents.item(k) && column.count(k) == contents.count(k));
  }

  /** Takes boxes out from the far end, where that may shorten the carton. */
  @Override
  public Carton trimmedTo(Column remaining) {
    Map<Integer, Integer> seen = new HashMap<>();
    List<Placement> kept = new ArrayList<>();
    for (Placement placed : placements) {
      if (seen.merge(placed.box(), 1, Integer::sum) <= remaining.countOf(placed.box())) {
        kept.add(placed);
      }
    }
    return new Carton(kept);
  }

  /**
   * This carton with its boxes pushed towards the corner and then dropped, so that each rests on
   * the floor or on another, and with its longer floor edge along x. No edge grows.
   */
  public Carton settled() {
    Carton carton = this;
    for (int round = 0; round < SETTLING_ROUNDS && !settled; round++) {
      Carton before = carton;
      carton = new Carton(pushed(pushed(pushed(carton.placements, 0), 1), Dimensions.UP), true);
      if (carton.equals(before)) {
        break;
      }
    }
    return carton.dimensions.x() >= carton.dimensions.y()
        ? carton
        : new Carton(carton.placements.stream().map(Placement::transposed).toList(), true);
  }

  private static List<Placement> pushed(List<Placement> boxes, int axis) {
    int longest = boxes.stream().mapToInt(box -> box.size().along(axis)).max().orElse(0);
    List<Placement> before =
        boxes.stream().sorted(Comparator.comparingInt(box -> box.start(axis))).toList();
    List<Placement> moved = new ArrayList<>();
    for (Placement box : before) {
      int stop = 0;
      for (int k = moved.size() - 1;
          k >= 0 && stop < Math.min(box.start(axis), before.get(k).start(axis) + longest);
          k--) {
        stop = box.inLineWith(moved.get(k), axis) ? Math.max(stop, moved.get(k).end(axis)) : stop;
      }
      moved.add(box.movedTo(axis, stop));
    }
    return moved;
  }

  private static boolean overlap(List<Placement> byX) {
    for (int i = 0; i < byX.size(); i++) {
      Placement box = byX.get(i);
      for (int j = i + 1; j < byX.size() && byX.get(j).x() < box.end(0); j++) {
        if (box.inLineWith(byX.get(j), 0)) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Carton that && hash == that.hash && placements.equals(that.placements);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return placements.toString();
  }
}
