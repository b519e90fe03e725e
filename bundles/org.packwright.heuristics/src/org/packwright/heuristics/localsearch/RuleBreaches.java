package org.packwright.heuristics.localsearch;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.BinRule;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.RuleGraph;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.model.Tightening;

/** How far some copies are from being a valid bin, by the problem's conflicts and restrictions. */
final class RuleBreaches {
  private static final int SAMPLED_PAIRS = 200;

  /** Whether there is a rule that takes room, and whether more items seem never to take less. */
  final boolean takesRoom;

  final boolean roomGrows;

  /**
   * What the last {@link #judge} found: the room that the rule takes, and the number of breaches.
   */
  long room;

  long count;

  /** What the rule's steps cost, likewise. */
  long cost;

  private final PatternProblem problem;
  private final int[] itemOf;
  private final @Nullable RuleRestriction rule;
  private final List<Restriction> others;
  private final boolean conflicts;
  private final int[] layers;

  /** Takes the class of each copy. */
  RuleBreaches(PatternProblem problem, int[] itemOf, RandomGenerator random) {
    this.problem = problem;
    this.itemOf = itemOf;
    rule = RuleRestriction.of(problem).orElse(null);
    others =
        problem.restrictions().stream()
            .filter(other -> other != rule && !(other instanceof Tightening))
            .toList();
    conflicts = problem.requirements().contains(Conflict.class);
    layers = new int[itemOf.length + 2];
    takesRoom = rule != null && rule.graph().map(RuleGraph::takesRoom).orElse(true);
    boolean grows = true;
    for (int tried = 0; tried < SAMPLED_PAIRS && takesRoom && itemOf.length > 0; tried++) {
      int[] pair = random.ints(2, 0, itemOf.length).toArray();
      grows &= roomOf(pair, 2) >= roomOf(pair, 1);
    }
    roomGrows = grows;
  }

  /** The room that the rule takes for the first so many copies. */
  long roomOf(int[] copies, int length) {
    room = 0;
    cost = 0;
    count = 0;
    if (rule != null) {
      run(rule, rule.rule(), copies, length);
    }
    return room;
  }

  /** Sets {@link #room} and {@link #count} for the first so many copies. */
  void judge(int[] copies, int length) {
    roomOf(copies, length);
    for (int a = 0; conflicts && a < length; a++) {
      int[] rivals = problem.conflictsOf(itemOf[copies[a]]);
      for (int b = 0; b < a; b++) {
        count += Arrays.binarySearch(rivals, itemOf[copies[b]]) >= 0 ? 1 : 0;
      }
    }
    if (!others.isEmpty() && length > 0) {
      Column column =
          Column.of(0, Arrays.stream(copies, 0, length).map(copy -> itemOf[copy]).toArray());
      count += others.stream().filter(other -> !other.admits(column)).count();
    }
  }

  /** As {@link RuleRestriction#fill} does, but without building a column. */
  private <S> void run(RuleRestriction applied, BinRule<S> declared, int[] copies, int length) {
    for (int k = 0; k < length; k++) {
      layers[k] = applied.layerOf(itemOf[copies[k]]);
    }
    Arrays.sort(layers, 0, length);
    S state = declared.empty(0);
    long sizes = 0;
    for (int k = 0; k < length; k++) {
      int item = applied.itemAt(layers[k]);
      BinRule.Step<S> step = declared.add(state, item);
      sizes += problem.item(item).size()[0];
      if (step == null) {
        count++;
      } else {
        state = step.state();
        room += step.room();
        cost += step.cost();
      }
    }
    count += length > 0 && sizes + room < declared.leastLoad(state) ? 1 : 0;
  }
}
