package org.packwright.cartons.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Order;

/**
 * The LP of the bar relaxation. Boxes are shared out over carton shapes and stances. Along each
 * axis of a shape, bars that fit the edge must make up the boxes, within the cartons'
 * cross-section.
 */
final class BarRelaxation {
  private static final double TOLERANCE = 1e-7;

  /** A valid bound on the cartons, and the bars that improve the LP. */
  record Round(long bound, List<LpColumn> bars) {}

  /** One axis of a shape: a row for the cross-section, then one for each extent along it. */
  private record Edge(Dimensions shape, int axis, int firstRow, int[] extents, int[] copies) {
    int rowOf(Dimensions stance) {
      return firstRow + 1 + Arrays.binarySearch(extents, stance.along(axis));
    }
  }

  private final Order order;
  private final List<List<Edge>> edgesByShape = new ArrayList<>();

  BarRelaxation(Order order, List<Dimensions> shapes, LinearProgram lp) {
    this.order = order;
    List<LpRow> rows = new ArrayList<>();
    order.boxes().forEach(box -> rows.add(LpRow.empty(box.count(), Double.POSITIVE_INFINITY)));
    List<LpColumn> columns = new ArrayList<>();
    for (Dimensions shape : shapes) {
      List<Edge> edges = new ArrayList<>();
      for (int axis = 0; axis < order.axes(); axis++) {
        edges.add(edge(shape, axis, rows.size()));
        rows.addAll(
            Collections.nCopies(
                1 + edges.getLast().extents.length, LpRow.empty(0, Double.POSITIVE_INFINITY)));
      }
      edgesByShape.add(edges);
      addColumns(edges, columns);
    }
    lp.addRows(rows);
    lp.addColumns(columns);
  }

  private List<Dimensions> stances(int box, Dimensions shape) {
    return order.box(box).stances().stream().filter(shape::holds).toList();
  }

  private Edge edge(Dimensions shape, int axis, int firstRow) {
    TreeMap<Integer, Integer> copies = new TreeMap<>();
    for (int box = 0; box < order.boxes().size(); box++) {
      int count = order.box(box).count();
      stances(box, shape).stream()
          .map(stance -> stance.along(axis))
          .distinct()
          .forEach(extent -> copies.merge(extent, count, Integer::sum));
    }
    return new Edge(
        shape,
        axis,
        firstRow,
        copies.keySet().stream().mapToInt(Integer::intValue).toArray(),
        copies.entrySet().stream()
            .mapToInt(entry -> Math.min(entry.getValue(), shape.along(axis) / entry.getKey()))
            .toArray());
  }

  private void addColumns(List<Edge> edges, List<LpColumn> columns) {
    columns.add(column(1, edges.stream().collect(Collectors.toMap(Edge::firstRow, _ -> 1.0))));
    for (int box = 0; box < order.boxes().size(); box++) {
      for (Dimensions stance : stances(box, edges.getFirst().shape)) {
        Map<Integer, Double> entries = new HashMap<>(Map.of(box, 1.0));
        edges.forEach(edge -> entries.put(edge.rowOf(stance), -crossSection(edge, stance)));
        columns.add(column(0, entries));
      }
    }
    for (Edge edge : edges) {
      for (int k = 0; k < edge.extents.length; k++) {
        columns.add(
            column(0, Map.of(edge.firstRow, -1.0, edge.firstRow + 1 + k, (double) edge.copies[k])));
      }
    }
  }

  /** The share of the carton's cross-section that a box takes. */
  private double crossSection(Edge edge, Dimensions stance) {
    return (double) (order.room(stance) / stance.along(edge.axis))
        / (double) (order.room(edge.shape) / edge.shape.along(edge.axis));
  }

  /**
   * Any prices of the extents give a bound, however inexact the LP: a carton's boxes are worth no
   * more than the best bar along each axis.
   */
  Round price(double[] duals) {
    List<LpColumn> bars = new ArrayList<>();
    List<double[]> weights = new ArrayList<>();
    double[] prices = Arrays.stream(duals).map(dual -> dual > 0 ? dual : 0).toArray();
    for (List<Edge> edges : edgesByShape) {
      double mostWorth = Double.MIN_NORMAL;
      for (Edge edge : edges) {
        int first = edge.firstRow + 1;
        Bar bar =
            Bar.best(
                edge.shape.along(edge.axis),
                edge.extents,
                edge.copies,
                Arrays.copyOfRange(prices, first, first + edge.extents.length));
        mostWorth += bar.worth();
        if (bar.worth() > prices[edge.firstRow] + TOLERANCE) {
          Map<Integer, Double> entries = new HashMap<>(Map.of(edge.firstRow, -1.0));
          IntStream.range(0, edge.extents.length)
              .filter(k -> bar.counts()[k] > 0)
              .forEach(k -> entries.put(first + k, (double) bar.counts()[k]));
          bars.add(column(0, entries));
        }
      }
      double whole = mostWorth;
      weights.add(
          IntStream.range(0, order.boxes().size())
              .mapToDouble(box -> worth(box, edges, prices) / whole)
              .toArray());
    }
    return new Round(WeightBound.cartons(WeightBound.least(weights), order.counts()), bars);
  }

  private double worth(int box, List<Edge> edges, double[] prices) {
    return stances(box, edges.getFirst().shape).stream()
        .mapToDouble(stance ->
            edges.stream()
                .mapToDouble(edge -> prices[edge.rowOf(stance)] * crossSection(edge, stance))
                .sum())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static LpColumn column(double cost, Map<Integer, Double> entries) {
    Map<Integer, Double> sorted = new TreeMap<>(entries);
    return new LpColumn(
        cost,
        0,
        Double.POSITIVE_INFINITY,
        sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
        sorted.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
