package org.packwright.trucks.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.ComponentBounds.AtLeast;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.solve.PricingProblem;
import org.packwright.trucks.model.SplitTerm;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.model.Wholeness;

/**
 * What a truck of one type can earn in one round. Every term here is a sum of steps, each paid once
 * some counts are reached. A step on one class goes into that class's gains; the others are joint,
 * and their classes are the last layers, which the walk decides first.
 */
final class Menu {
  /** A reward, or a charge if negative, for holding at least given counts of original classes. */
  record Step(List<AtLeast> bounds, long reward) {}

  final PatternProblem problem;
  final int type;
  final List<Layer> layers = new ArrayList<>();
  final List<Step> joint = new ArrayList<>();

  /** The number of layers that no joint step looks at. */
  final int plainLayers;

  private final long[] values;
  private final BitSet merged = new BitSet();
  private final Map<Integer, List<Step>> own = new HashMap<>();
  private final Map<Integer, List<Wholeness>> rules = new HashMap<>();

  /**
   * Lists the choices.
   *
   * @param reduced whether a divisible product is taken only as fully as a truck allows, or not at
   *     all
   */
  Menu(PricingProblem pricing, int type, boolean reduced) {
    problem = pricing.problem();
    this.type = type;
    values = pricing.values(type);
    IntStream.range(problem.originalClasses(), problem.items().size())
        .forEach(item -> IntStream.of(problem.members(item)).forEach(merged::set));
    pricing.penalties().forEach(this::addSteps);
    BitSet watched = new BitSet();
    joint.forEach(step -> step.bounds.forEach(bound -> watched.set(bound.item())));
    for (Restriction restriction : problem.restrictions()) {
      if (restriction instanceof Wholeness rule && merged.get(rule.product())) {
        watched.set(rule.product());
      } else if (restriction instanceof Wholeness rule) {
        rules.computeIfAbsent(rule.product(), _ -> new ArrayList<>()).add(rule);
      }
    }
    int divisible =
        reduced ? TruckStages.splitTerm(problem).map(term -> term.pallets().size()).orElse(0) : 0;
    List<Layer> last = new ArrayList<>();
    for (int item : inTableOrder()) {
      boolean isWatched = IntStream.of(problem.members(item)).anyMatch(watched::get);
      Layer layer = layerOf(item, isWatched, item < divisible);
      if (layer.counts().length > 0) {
        (isWatched ? last : layers).add(layer);
      }
    }
    plainLayers = layers.size();
    layers.addAll(last);
  }

  private void addSteps(PricingProblem.Penalty penalty) {
    if (penalty.term() instanceof SplitTerm term) {
      for (int product = 0; product < term.pallets().size(); product++) {
        add(
            new Step(
                List.of(new AtLeast(product, term.threshold(product))),
                -penalty.weight() * term.step()));
      }
    } else if (penalty.term() instanceof ComponentBounds term && term.appliesTo(type)) {
      add(new Step(term.bounds(), -penalty.weight()));
    }
  }

  private void add(Step step) {
    if (step.reward == 0) {
      return;
    }
    if (step.bounds.size() == 1 && !merged.get(step.bounds.getFirst().item())) {
      own.computeIfAbsent(step.bounds.getFirst().item(), _ -> new ArrayList<>()).add(step);
    } else {
      joint.add(step);
    }
  }

  /** Classes that an earlier bin type takes come first, so that types share their first layers. */
  private List<Integer> inTableOrder() {
    BitSet left = new BitSet();
    left.set(0, problem.items().size());
    left.andNot(problem.binType(type).barred());
    List<Integer> order = new ArrayList<>();
    for (int earlier = 0; earlier <= type; earlier++) {
      BitSet barred = problem.binType(earlier).barred();
      left.stream().filter(item -> !barred.get(item)).forEach(order::add);
      left.and(barred);
    }
    return order;
  }

  /** Unless a joint step may reward it, a count is useless if a lower one earns as much. */
  private Layer layerOf(int item, boolean keepAll, boolean fullOnly) {
    int most = problem.mostCopies(type, item);
    int[] counts = new int[most];
    long[] gains = new long[most];
    int size = 0;
    long best = 0;
    for (int count = fullOnly ? Math.max(1, most) : 1; count <= most; count++) {
      long gain = values[item] * count;
      for (Step step : own.getOrDefault(item, List.of())) {
        gain += count >= step.bounds.getFirst().count() ? step.reward : 0;
      }
      if ((keepAll || gain > best) && isAllowed(item, count)) {
        best = Math.max(best, gain);
        counts[size] = count;
        gains[size++] = gain;
      }
    }
    long[] unit = problem.item(item).size();
    return new Layer(
        item, unit[0], unit[1], Arrays.copyOf(counts, size), Arrays.copyOf(gains, size));
  }

  private boolean isAllowed(int item, int count) {
    for (Wholeness rule : rules.getOrDefault(item, List.of())) {
      if (!rule.allows(count)) {
        return false;
      }
    }
    return true;
  }
}
