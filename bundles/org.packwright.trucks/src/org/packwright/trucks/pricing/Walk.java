package org.packwright.trucks.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.ComponentBounds.AtLeast;
import org.packwright.api.model.PatternProblem;

/**
 * Branch and bound for the best load of one truck type, from the last layer down. The table bounds
 * what is left to earn; the walk itself enforces the true sizes, conflicts and joint steps.
 */
final class Walk {
  private record Choice(int layer, int option, long bound) {}

  private final Menu menu;
  private final Table table;
  private final StopSignal stop;
  private final PatternProblem problem;
  private final int[] counts;
  private final int[] held;

  /** For each original class, the lowest layer that holds it. */
  private final int[] lowestLayer;

  private BitSet banned = new BitSet();
  private long workLeft;
  private long bestGain;
  private @Nullable Column best;

  Walk(Menu menu, Table table, StopSignal stop) {
    this.menu = menu;
    this.table = table;
    this.stop = stop;
    problem = menu.problem;
    counts = new int[problem.items().size()];
    held = new int[problem.originalClasses()];
    lowestLayer = new int[held.length];
    Arrays.fill(lowestLayer, Integer.MAX_VALUE);
    for (int layer = menu.layers.size() - 1; layer >= menu.plainLayers; layer--) {
      for (int member : problem.members(menu.layers.get(layer).item())) {
        lowestLayer[member] = layer;
      }
    }
  }

  /** The best load found that earns more than a given amount and has no banned class. */
  Optional<Column> best(long toBeat, BitSet bannedClasses, long mostWork) {
    banned = bannedClasses;
    workLeft = mostWork;
    bestGain = toBeat;
    best = null;
    long[] capacity = problem.binType(menu.type).capacity();
    visit(menu.layers.size(), capacity[0], capacity[1], 0);
    return Optional.ofNullable(best);
  }

  /** Whether the last search ran to its end. */
  boolean isComplete() {
    return workLeft > 0;
  }

  /** After a search without bans, what no load earns more than. */
  long mostGain() {
    long[] capacity = problem.binType(menu.type).capacity();
    int layers = menu.layers.size();
    return isComplete()
        ? bestGain
        : table.most(layers, capacity[0], capacity[1]) + jointReward(layers);
  }

  private void visit(int layers, long weight, long pallets, long gain) {
    long total = gain + jointReward(0);
    if (total > bestGain) {
      Column column = Column.ofCounts(menu.type, counts);
      if (problem.admits(column)) {
        best = column;
        bestGain = total;
      }
    }
    for (Choice choice : choices(layers, weight, pallets, gain)) {
      if (choice.bound <= bestGain || workLeft <= 0) {
        return;
      }
      Layer layer = menu.layers.get(choice.layer);
      int count = layer.counts()[choice.option];
      take(choice.layer, count);
      visit(
          choice.layer,
          weight - layer.weight() * count,
          pallets - layer.pallets() * count,
          gain + layer.gains()[choice.option]);
      take(choice.layer, -count);
    }
  }

  /** The next classes to add that may lead to a better load, the most promising first. */
  private List<Choice> choices(int layers, long weight, long pallets, long gain) {
    List<Choice> choices = new ArrayList<>();
    long hope = gain + jointReward(layers);
    for (int index = layers - 1; index >= 0; index--) {
      hope = index >= menu.plainLayers - 1 ? gain + jointReward(index + 1) : hope;
      if (hope + table.most(index + 1, weight, pallets) <= bestGain) {
        break;
      }
      Layer layer = menu.layers.get(index);
      int options = isOpen(layer.item()) ? layer.counts().length : 0;
      for (int option = 0; option < options; option++) {
        long weightLeft = weight - layer.weight() * layer.counts()[option];
        long palletsLeft = pallets - layer.pallets() * layer.counts()[option];
        if (weightLeft < 0 || palletsLeft < 0) {
          break;
        }
        long bound = hope + layer.gains()[option] + table.most(index, weightLeft, palletsLeft);
        if (bound > bestGain) {
          choices.add(new Choice(index, option, bound));
        }
      }
      spend(1 + options);
    }
    spend(1 + 4L * choices.size());
    choices.sort((one, other) -> Long.compare(other.bound, one.bound));
    return choices;
  }

  private void spend(long work) {
    boolean due = workLeft >> 16 != (workLeft - work) >> 16;
    workLeft = due && stop.shouldStop() ? 0 : workLeft - work;
  }

  private boolean isOpen(int item) {
    for (int rival : problem.conflictsOf(item)) {
      if (counts[rival] > 0) {
        return false;
      }
    }
    return !banned.get(item);
  }

  private void take(int layer, int count) {
    int item = menu.layers.get(layer).item();
    counts[item] += count;
    if (layer >= menu.plainLayers) {
      for (int member : problem.members(item)) {
        held[member] += count;
      }
    }
  }

  /**
   * The most that the joint steps can come to while so many layers are undecided; exact for none.
   */
  private long jointReward(int layers) {
    long reward = 0;
    for (Menu.Step step : menu.joint) {
      boolean reached = true;
      boolean reachable = true;
      for (AtLeast bound : step.bounds()) {
        if (held[bound.item()] < bound.count()) {
          reached = false;
          reachable &= lowestLayer[bound.item()] < layers;
        }
      }
      reward += reached || (reachable && step.reward() > 0) ? step.reward() : 0;
    }
    return reward;
  }
}
