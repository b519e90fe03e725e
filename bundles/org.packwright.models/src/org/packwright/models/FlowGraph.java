package org.packwright.models;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;

/**
 * An acyclic graph whose paths from the first node to the last all fit a bin, and include every way
 * to fill it. A path may hold more copies of a class than are wanted.
 *
 * @param nodes the number of nodes; every arc leads to a higher one
 */
record FlowGraph(int nodes, List<Arc> arcs) {
  /** The item of an arc that only leaves room unused. */
  static final int LOSS = -1;

  /** Packs one copy of a class, or nothing. */
  record Arc(int tail, int head, int item) {}

  /** Splits a whole-numbered flow, given by arc, into the bins that it stands for. */
  Packing decompose(int binType, long[] flow) {
    List<Deque<Integer>> leaving =
        Stream.<Deque<Integer>>generate(ArrayDeque::new).limit(nodes).toList();
    for (int a = 0; a < flow.length; a++) {
      if (flow[a] > 0) {
        leaving.get(arcs.get(a).tail()).add(a);
      }
    }
    long[] left = flow.clone();
    Map<Column, Long> bins = new LinkedHashMap<>();
    while (!leaving.getFirst().isEmpty()) {
      List<Integer> path = new ArrayList<>();
      for (int node = 0; !leaving.get(node).isEmpty(); node = arcs.get(path.getLast()).head()) {
        path.add(leaving.get(node).getFirst());
      }
      long count = path.stream().mapToLong(a -> left[a]).min().orElseThrow();
      for (int a : path) {
        left[a] -= count;
        if (left[a] == 0) {
          leaving.get(arcs.get(a).tail()).removeFirst();
        }
      }
      int[] items =
          path.stream().mapToInt(a -> arcs.get(a).item()).filter(item -> item != LOSS).toArray();
      bins.merge(Column.of(binType, items), count, Long::sum);
    }
    return new Packing(bins);
  }
}
