package org.packwright.branching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/**
 * An LP solution as a flow. Each bin is filled in class order, so each copy is an arc from the load
 * before it to the load after it.
 */
final class ConsumptionFlow {
  /** A bin of a type with a load of each resource. */
  record State(int binType, List<Long> load) {
    State plus(long[] size, int copies) {
      return new State(
          binType,
          IntStream.range(0, size.length).mapToObj(d -> load.get(d) + copies * size[d]).toList());
    }

    long sum() {
      return load.stream().mapToLong(Long::longValue).sum();
    }

    boolean isEmpty() {
      return load.stream().allMatch(amount -> amount == 0);
    }
  }

  private final PatternProblem root;
  private final Map<Integer, Map<State, Double>> endsByItem = new TreeMap<>();

  ConsumptionFlow(PatternProblem root, Map<Column, Double> shares) {
    this.root = root;
    shares.forEach((column, value) -> {
      State state = new State(column.binType(), Collections.nCopies(root.dimensions(), 0L));
      for (int k = 0; k < column.size(); k++) {
        var ends = endsByItem.computeIfAbsent(column.item(k), _ -> new LinkedHashMap<>());
        for (int copy = 0; copy < column.count(k); copy++) {
          state = state.plus(root.item(column.item(k)).size(), 1);
          ends.merge(state, value, Double::sum);
        }
      }
    });
  }

  /** For each class, ascending, how many of its copies end in each state. */
  Map<Integer, Map<State, Double>> endsByItem() {
    return endsByItem;
  }

  /**
   * Splits a flow whose arcs are all whole into bins. They fit, but as they join parts of several
   * columns, they may break a conflict or a restriction.
   */
  Optional<Packing> decompose() {
    Map<State, Map<Column, Long>> bins = new LinkedHashMap<>();
    for (var ends : endsByItem.entrySet()) {
      List<Map.Entry<State, Double>> arcs = new ArrayList<>(ends.getValue().entrySet());
      arcs.sort(Comparator.comparingLong(arc -> arc.getKey().sum()));
      for (var arc : arcs) {
        if (IntegerBranchings.fractional(arc.getValue())
            || !follow(bins, ends.getKey(), arc.getKey(), Math.round(arc.getValue()))) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(
        bins.values().stream().map(Packing::new).reduce(Packing.EMPTY, Packing::plus));
  }

  /** Adds a copy to so many bins at an arc's start; false if there are too few. */
  private boolean follow(Map<State, Map<Column, Long>> bins, int item, State end, long flow) {
    State start = end.plus(root.item(item).size(), -1);
    Map<Column, Long> waiting = bins.computeIfAbsent(start, _ -> new LinkedHashMap<>());
    for (long left = flow; left > 0; ) {
      if (waiting.isEmpty() && !start.isEmpty()) {
        return false;
      }
      if (waiting.isEmpty()) {
        waiting.put(Column.of(start.binType()), start.equals(end) ? 1 : left);
      }
      Column column = waiting.keySet().iterator().next();
      long moved = Math.min(left, waiting.getOrDefault(column, 0L));
      waiting.compute(column, (_, count) -> count == moved ? null : count - moved);
      bins.computeIfAbsent(end, _ -> new LinkedHashMap<>())
          .merge(column.withCount(item, column.countOf(item) + 1), moved, Long::sum);
      left -= moved;
    }
    return true;
  }
}
