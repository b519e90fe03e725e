package org.packwright.cartons.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The largest cartons that the limits permit, cut back to reachable edges, with x at least y. */
public final class MaximalCartons {
  /** Longer lists of edges are thinned out. */
  private static final int MOST_EDGES = 1000;

  private final List<Dimensions> permitted;
  private final List<Dimensions> covering;

  MaximalCartons(Limits limits, NormalPositions floor, NormalPositions heights) {
    permitted = largest(limits, floor, heights, false);
    covering = largest(limits, floor, heights, true);
  }

  /** Permitted cartons that cannot grow, for heuristics. Some may be missing. */
  public List<Dimensions> permitted() {
    return permitted;
  }

  /** Shapes such that the contents of any permitted carton fit into one of them, for bounds. */
  public List<Dimensions> covering() {
    return covering;
  }

  /** At most so many covering shapes: the hulls of groups of similar ones. */
  public List<Dimensions> covering(int most) {
    List<List<Dimensions>> groups = new ArrayList<>(List.of(covering));
    while (groups.size() < Math.min(most, covering.size())) {
      List<Dimensions> group =
          groups.stream()
              .filter(shapes -> shapes.size() > 1)
              .max(Comparator.comparingLong(shapes -> hull(shapes).volume()))
              .orElseThrow();
      int axis =
          IntStream.range(0, 3)
              .boxed()
              .max(Comparator.comparingInt(a -> range(group, a)))
              .orElseThrow();
      double cut = hull(group).along(axis) - range(group, axis) / 2.0;
      groups.remove(group);
      groups.addAll(
          group.stream()
              .collect(Collectors.partitioningBy(shape -> shape.along(axis) > cut))
              .values());
    }
    return groups.stream().map(MaximalCartons::hull).toList();
  }

  /** The most that each edge can be. */
  public Dimensions hull() {
    return hull(covering);
  }

  private static Dimensions hull(List<Dimensions> shapes) {
    return shapes.stream().reduce(Dimensions.NONE, Dimensions::hull);
  }

  private static int range(List<Dimensions> shapes, int axis) {
    var edges = shapes.stream().mapToInt(shape -> shape.along(axis)).summaryStatistics();
    return edges.getMax() - edges.getMin();
  }

  private static List<Dimensions> largest(
      Limits limits, NormalPositions floor, NormalPositions heights, boolean cover) {
    int[] xs = floor.spread(limits.longest(), MOST_EDGES, 0);
    int[] zs = heights.spread(limits.longest(), MOST_EDGES, 0);
    int[] judgedXs = cover ? leastOfEachStep(floor, xs) : xs;
    int[] judgedZs = cover ? leastOfEachStep(heights, zs) : zs;
    List<Dimensions> shapes = new ArrayList<>();
    int[] widthsAbove = new int[xs.length];
    for (int k = zs.length - 1; k >= 0; k--) {
      int widthOfLonger = 0;
      for (int i = xs.length - 1; i >= 0; i--) {
        int room = Math.min(xs[i], limits.widest(judgedXs[i], judgedZs[k]));
        int known = Math.max(widthOfLonger, widthsAbove[i]);
        int width = room > known ? floor.floor(room) : 0;
        if (width > known) {
          shapes.add(new Dimensions(xs[i], width, zs[k]));
        }
        widthOfLonger = Math.max(known, width);
        widthsAbove[i] = widthOfLonger;
      }
    }
    return List.copyOf(shapes);
  }

  /** A thinned edge stands for all since the one before it; the least of them leaves most width. */
  private static int[] leastOfEachStep(NormalPositions reach, int[] edges) {
    return IntStream.range(0, edges.length)
        .map(k -> reach.get(k == 0 ? 1 : reach.countUpTo(edges[k - 1]) + 1))
        .toArray();
  }
}
