package org.packwright.pricing;

import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;

/**
 * Depth-first search over one bin type's patterns. The completion bound prunes; the walk itself
 * enforces all that the bound ignores. It visits the patterns worth more than a floor, which the
 * visitor may raise.
 */
final class PatternWalk {
  /** Takes a pattern with its value net of all penalties, and returns the new floor. */
  interface Visitor {
    long visit(Column column, long value);
  }

  private static final int STEPS_PER_POLL = 1 << 14;

  private final NodeItems node;
  private final Completion completion;
  private final Candidates candidates;
  private final PartialPattern pattern;
  private final StopSignal stop;
  private final long capacity;
  private final long waste;
  private final long hope;
  private Visitor visitor = (_, value) -> value;
  private long floor;
  private long stepsLeft;

  /** Classes to leave out, by class. */
  final boolean[] excluded;

  /** Whether to skip patterns that tightenings other than the waste limit rule out. */
  boolean tightened = true;

  PatternWalk(
      NodeItems node,
      Completion completion,
      PartialPattern pattern,
      Penalties penalties,
      int type,
      StopSignal stop) {
    this.node = node;
    this.completion = completion;
    this.pattern = pattern;
    this.stop = stop;
    candidates = completion.candidates();
    capacity = node.capacity[type];
    waste = capacity - node.minimumLoad[type];
    hope = penalties.hope;
    excluded = new boolean[node.weight.length];
  }

  /** At least the value of any pattern whose first candidate is the given one. */
  long ceiling(int leader) {
    long best = Long.MIN_VALUE / 2;
    int most = pattern.copiesThatFit(candidates.items()[leader], capacity);
    for (int copies = most; copies > 0; copies--) {
      best = Math.max(best, bound(leader, copies, capacity, 0));
      if (completion.prefersMoreCopies() && candidates.values()[leader] > 0) {
        break;
      }
    }
    return best;
  }

  /** Gives the following walks so many steps in all. */
  void allow(long steps) {
    stepsLeft = steps;
  }

  /** Whether the steps ran out or the run was stopped, so that patterns may have been missed. */
  boolean gaveUp() {
    return stepsLeft < 0;
  }

  /** Visits the patterns above a floor whose first candidate is the given one. */
  void walk(int leader, long initialFloor, Visitor patternVisitor) {
    floor = initialFloor;
    visitor = patternVisitor;
    tryCopies(leader, capacity, 0);
  }

  private void extend(int from, long room, long value) {
    for (int k = completion.firstFitting(from, room);
        k < candidates.size() && value + completion.best(k, room) + hope > floor && step();
        k++) {
      tryCopies(k, room, value);
    }
  }

  private void tryCopies(int k, long room, long value) {
    int item = candidates.items()[k];
    for (int copies = excluded[item] ? 0 : pattern.copiesThatFit(item, room);
        copies > 0;
        copies--) {
      if (bound(k, copies, room, value) > floor) {
        descend(
            k,
            copies,
            room - copies * candidates.weights()[k],
            value + copies * candidates.values()[k]);
      } else if (completion.prefersMoreCopies() && candidates.values()[k] > 0) {
        break;
      }
      if (copies > 1 && !step()) {
        break;
      }
    }
  }

  private long bound(int k, int copies, long room, long value) {
    return value
        + copies * candidates.values()[k]
        + completion.best(k + 1, room - copies * candidates.weights()[k])
        + hope;
  }

  private void descend(int k, int copies, long room, long earned) {
    long value = earned - pattern.push(candidates.items()[k], copies);
    if (!pattern.isHopeless()) {
      if (value + hope > floor && room <= waste) {
        finish(value);
      }
      extend(k + 1, room, value);
    }
    pattern.pop();
  }

  private void finish(long followedValue) {
    Column column = pattern.column();
    long value = pattern.finalValue(column, followedValue);
    if (value > floor && (!tightened || pattern.obeys(node.tightenings, column))) {
      floor = visitor.visit(column, value);
    }
  }

  private boolean step() {
    if ((--stepsLeft & (STEPS_PER_POLL - 1)) == 0 && stop.shouldStop()) {
      stepsLeft = -1;
    }
    return stepsLeft >= 0;
  }
}
