package org.packwright.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Unrolls a rule forwards over all states that a bin can reach within its capacity, then merges
 * backwards the states of a layer that have the same future, by Moore's partition refinement.
 */
final class RuleGraphBuilder<S> {
  /** The states of all layers and the steps tried, together. */
  private static final long MOST_WORK = 2_000_000;

  /** With the states looked at in minimising, which a long chain makes quadratic. */
  private static final long MOST_WORK_IN_ALL = 8_000_000;

  private record Future(int skip, RuleGraph.@Nullable Arc take) {}

  private final RuleRestriction applied;
  private final BinRule<S> rule;
  private final long capacity;

  // A skip keeps the rule's state, so a state that is reached once is in all later layers.
  private final List<S> states = new ArrayList<>();
  private final Map<S, Integer> numbers = new HashMap<>();
  private final List<Long> lightest = new ArrayList<>();
  private final List<RuleGraph.@Nullable Arc[]> takes = new ArrayList<>();
  private long work;
  private long mostCost;

  private RuleGraphBuilder(RuleRestriction applied, BinRule<S> rule) {
    this.applied = applied;
    this.rule = rule;
    capacity = applied.binTypes.stream().mapToLong(type -> type.capacity()[0]).max().orElse(0);
  }

  /** The graph; null if it would be too large. */
  static <S> @Nullable RuleGraph build(RuleRestriction applied, BinRule<S> rule) {
    RuleGraphBuilder<S> builder = new RuleGraphBuilder<>(applied, rule);
    int[] starts = new int[applied.binTypes.size()];
    Arrays.setAll(starts, type -> builder.reach(rule.empty(type), 0));
    for (int layer = 0; layer < applied.items.size(); layer++) {
      builder.unroll(applied.itemAt(layer));
      if (builder.work > MOST_WORK) {
        return null;
      }
    }
    return builder.minimised(starts);
  }

  private int reach(S state, long load) {
    int number = numbers.computeIfAbsent(state, _ -> states.size());
    if (number == states.size()) {
      states.add(state);
      lightest.add(load);
    }
    lightest.set(number, Math.min(lightest.get(number), load));
    return number;
  }

  private void unroll(int item) {
    long size = applied.items.get(item).size()[0];
    long most =
        Math.min(applied.items.get(item).count(), size == 0 ? Integer.MAX_VALUE : capacity / size);
    List<Long> entries = List.copyOf(lightest);
    Map<Integer, RuleGraph.Arc> arcs = new HashMap<>();
    for (int entry = 0; entry < entries.size(); entry++) {
      int state = entry;
      long load = entries.get(entry);
      for (long copy = 0; copy < most && ++work <= MOST_WORK; copy++) {
        BinRule.Step<S> step = rule.add(states.get(state), item);
        if (step == null || step.room() > capacity - load - size) {
          break;
        }
        load += size + step.room();
        int target = reach(step.state(), load);
        arcs.put(state, new RuleGraph.Arc(target, step.room(), step.cost(), target != state));
        if (target == state) {
          break;
        }
        state = target;
      }
    }
    RuleGraph.@Nullable Arc[] layer = new RuleGraph.Arc[states.size()];
    arcs.forEach((state, arc) -> layer[state] = arc);
    takes.add(layer);
    work += layer.length;
    long dearest = arcs.values().stream().mapToLong(RuleGraph.Arc::cost).max().orElse(0);
    boolean repeats =
        arcs.values().stream()
            .anyMatch(
                arc -> arcs.get(arc.target()) instanceof RuleGraph.Arc next && next.cost() > 0);
    // Rounded up, and capped far above what the engine can scale.
    mostCost =
        (long)
            Math.min(
                0x1p60,
                Math.ceil((mostCost + (double) dearest * (repeats ? most : 1)) * (1 + 0x1p-50)));
  }

  private @Nullable RuleGraph minimised(int[] starts) {
    long[] leastLoads = states.stream().mapToLong(rule::leastLoad).toArray();
    RuleGraph.Layer[] layers = new RuleGraph.Layer[takes.size() + 1];
    int[] later = numbered(leastLoads.length, state -> leastLoads[state]);
    layers[takes.size()] = layer(later, later, new RuleGraph.Arc[later.length], leastLoads);
    for (int index = takes.size() - 1; index >= 0; index--) {
      int[] blocks = refined(later, takes.get(index));
      if (work > MOST_WORK_IN_ALL) {
        return null;
      }
      layers[index] = layer(blocks, later, takes.get(index), leastLoads);
      later = blocks;
    }
    int[] first = later;
    return new RuleGraph(
        layers, IntStream.of(starts).map(state -> first[state]).toArray(), mostCost);
  }

  /** Splits the next layer's blocks until the states of a block also take copies alike. */
  private int[] refined(int[] later, RuleGraph.@Nullable Arc[] arcs) {
    int[] blocks = numbered(arcs.length, state -> later[state]);
    while (true) {
      int[] known = blocks;
      blocks =
          numbered(arcs.length, state -> new Future(known[state], renumbered(arcs[state], known)));
      work += arcs.length;
      if (Arrays.equals(known, blocks) || work > MOST_WORK_IN_ALL) {
        return blocks;
      }
    }
  }

  private static RuleGraph.Layer layer(
      int[] blocks, int[] later, RuleGraph.@Nullable Arc[] arcs, long[] leastLoads) {
    int count = IntStream.of(blocks).max().orElse(0) + 1;
    RuleGraph.Layer layer =
        new RuleGraph.Layer(new int[count], new RuleGraph.Arc[count], new long[count]);
    for (int state = 0; state < blocks.length; state++) {
      layer.skips()[blocks[state]] = later[state];
      layer.takes()[blocks[state]] = renumbered(arcs[state], blocks);
      layer.leastLoads()[blocks[state]] = leastLoads[state];
    }
    return layer;
  }

  private static RuleGraph.@Nullable Arc renumbered(RuleGraph.@Nullable Arc arc, int[] blocks) {
    return arc == null
        ? null
        : new RuleGraph.Arc(blocks[arc.target()], arc.room(), arc.cost(), arc.changes());
  }

  /** Numbers the states from 0, so that those with equal keys get equal numbers. */
  private static int[] numbered(int count, IntFunction<Object> key) {
    Map<Object, Integer> seen = new HashMap<>();
    int[] numbering = new int[count];
    Arrays.setAll(numbering, state -> seen.computeIfAbsent(key.apply(state), _ -> seen.size()));
    return numbering;
  }
}
