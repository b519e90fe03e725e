package org.packwright.api.model;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule's automaton, unrolled over the classes in their order and minimised. Layer l decides the
 * copies of one class: each {@link #take} adds one and stays in the layer, and {@link #skip} goes
 * on to the next. The last layer has no class. Every valid bin is a path; a path is a valid bin if
 * its load fits. States are numbered from 0 in each layer.
 *
 * @since 1.1
 */
public final class RuleGraph {
  /**
   * One more copy.
   *
   * @param target a state of the same layer
   * @param room see {@link BinRule.Step}
   * @param cost see {@link BinRule.Step}
   * @param changes whether it counts towards {@link StateChanges}
   */
  public record Arc(int target, long room, long cost, boolean changes) {}

  record Layer(int[] skips, @Nullable Arc[] takes, long[] leastLoads) {}

  private static final long FAR = Long.MAX_VALUE / 4;

  private final Layer[] layers;
  private final int[] starts;

  /** By layer, the first from there on after which some state has another number. */
  private final int[] renumberings;

  private final long mostCost;
  private final boolean takesRoom;

  RuleGraph(Layer[] layers, int[] starts, long mostCost) {
    this.layers = layers;
    this.starts = starts;
    this.mostCost = mostCost;
    renumberings = new int[layers.length];
    for (int layer = layers.length - 1; layer >= 0; layer--) {
      int[] skips = layers[layer].skips;
      boolean same =
          layer < layers.length - 1
              && IntStream.range(0, skips.length).allMatch(state -> skips[state] == state);
      renumberings[layer] = same ? renumberings[layer + 1] : layer;
    }
    takesRoom =
        Stream.of(layers)
            .flatMap(layer -> Stream.of(layer.takes))
            .anyMatch(arc -> arc != null && arc.room > 0);
  }

  /** The layer after all classes, in which bins close. */
  public int lastLayer() {
    return layers.length - 1;
  }

  /** The state of an empty bin in layer 0. */
  public int start(int binType) {
    return starts[binType];
  }

  /** The number of states in a layer. */
  public int states(int layer) {
    return layers[layer].leastLoads.length;
  }

  /** The state in the next layer, without further copies of this one's class. */
  public int skip(int layer, int state) {
    return layers[layer].skips[state];
  }

  /** The state in a later layer, with no copies in between. */
  public int skip(int from, int to, int state) {
    int later = state;
    for (int layer = renumberings[from]; layer < to; layer = renumberings[layer + 1]) {
      later = layers[layer].skips[later];
    }
    return later;
  }

  /** One more copy of a layer's class; null if it may not follow. */
  public @Nullable Arc take(int layer, int state) {
    return layers[layer].takes[state];
  }

  /** The least load with which a bin may close here, or {@link BinRule#NEVER}. */
  public long leastLoad(int layer, int state) {
    return layers[layer].leastLoads[state];
  }

  /** Whether some step takes room beyond its item's size. */
  public boolean takesRoom() {
    return takesRoom;
  }

  /** An amount that the steps of no bin cost more than. */
  public long mostCost() {
    return mostCost;
  }

  /**
   * For each layer, the least length of a path that takes a copy there and may close, whatever its
   * load; a huge number if there is none. Lengths must not be negative.
   */
  public long[] leastThrough(int binType, ToLongFunction<Arc> length) {
    int last = lastLayer();
    long[][] before = new long[last + 1][];
    long[][] after = new long[last + 1][];
    for (int layer = 0; layer <= last; layer++) {
      before[layer] = new long[states(layer)];
      Arrays.fill(before[layer], FAR);
      after[layer] = before[layer].clone();
    }
    before[0][start(binType)] = 0;
    for (int layer = 0; layer < last; layer++) {
      relaxTakes(layer, before[layer], length, true);
      for (int state = 0; state < states(layer); state++) {
        int next = skip(layer, state);
        before[layer + 1][next] = Math.min(before[layer + 1][next], before[layer][state]);
      }
    }
    Arrays.setAll(after[last], state -> leastLoad(last, state) == BinRule.NEVER ? FAR : 0);
    long[] least = new long[last];
    for (int layer = last - 1; layer >= 0; layer--) {
      for (int state = 0; state < states(layer); state++) {
        after[layer][state] = after[layer + 1][skip(layer, state)];
      }
      relaxTakes(layer, after[layer], length, false);
      least[layer] = FAR;
      for (int state = 0; state < states(layer); state++) {
        if (take(layer, state) instanceof Arc arc) {
          least[layer] =
              Math.min(
                  least[layer],
                  before[layer][state] + length.applyAsLong(arc) + after[layer][arc.target()]);
        }
      }
    }
    return least;
  }

  private void relaxTakes(
      int layer, long[] distances, ToLongFunction<Arc> length, boolean forwards) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int state = 0; state < distances.length; state++) {
        if (take(layer, state) instanceof Arc arc) {
          int to = forwards ? arc.target() : state;
          long through = distances[forwards ? state : arc.target()] + length.applyAsLong(arc);
          changed |= through < distances[to];
          distances[to] = Math.min(distances[to], through);
        }
      }
    }
  }
}
