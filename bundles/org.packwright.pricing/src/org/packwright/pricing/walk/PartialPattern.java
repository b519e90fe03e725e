package org.packwright.pricing.walk;

import java.util.List;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;

/** A bin being filled and emptied like a stack, which knows what may still go in. */
public final class PartialPattern {
  /** What is left of each resource. */
  final long[] room;

  /** The classes in the bin; the first {@link #size} entries count. */
  final int[] items;

  int size;

  private final Knapsack knapsack;
  private final PatternProblem problem;
  private final int type;
  private final int[] mostCopies;
  private final long mostWaste;
  private final List<Restriction> hereditary;
  private final List<Restriction> others;
  private final int[] rivals;
  private final int[] positions;
  private final int[] counts;

  /** An empty bin of one of the knapsack's types. */
  public PartialPattern(Knapsack knapsack, int type) {
    this.knapsack = knapsack;
    this.type = type;
    NodeItems node = knapsack.node;
    problem = node.problem;
    mostCopies = node.mostCopies[type];
    room =
        problem.dimensions() == 1
            ? new long[] {node.capacity[type]}
            : problem.binType(type).capacity().clone();
    mostWaste = room[0] - node.minimumLoad[type];
    hereditary = knapsack.restrictions.stream().filter(Restriction::hereditary).toList();
    others = knapsack.restrictions.stream().filter(rule -> !rule.hereditary()).toList();
    rivals = new int[mostCopies.length];
    items = new int[knapsack.size()];
    positions = new int[items.length];
    counts = new int[items.length];
  }

  /** How many copies of a position that is not in the bin yet may go in. */
  public int copiesThatFit(int position) {
    int item = knapsack.items[position];
    long copies = rivals[item] > 0 ? 0 : Math.min(mostCopies[item], knapsack.copies[position]);
    long[] needed = knapsack.sizes[position];
    for (int d = 0; d < needed.length; d++) {
      if (needed[d] > room[d]) {
        return 0;
      }
      copies = needed[d] * copies > room[d] ? room[d] / needed[d] : copies;
    }
    return (int) copies;
  }

  /** Puts copies in. */
  public void push(int position, int copies) {
    items[size] = knapsack.items[position];
    positions[size] = position;
    counts[size++] = copies;
    change(position, copies);
  }

  /** Takes the last copies out again. */
  public void pop() {
    size--;
    change(positions[size], -counts[size]);
  }

  private void change(int position, int copies) {
    long[] needed = knapsack.sizes[position];
    for (int d = 0; d < needed.length; d++) {
      room[d] -= needed[d] * copies;
    }
    for (int rival : problem.conflictsOf(knapsack.items[position])) {
      rivals[rival] += Integer.signum(copies);
    }
  }

  /** Whether the pattern breaks a restriction that no further item can mend. */
  public boolean isHopeless() {
    return !hereditary.isEmpty() && !obeys(hereditary, column());
  }

  /** Whether the pattern keeps the waste limit. */
  boolean isFullEnough() {
    return room[0] <= mostWaste;
  }

  /** Whether this pattern's column, which is not hopeless, is admissible. */
  boolean isAdmissible(Column column, boolean tightened) {
    return obeys(others, column) && (!tightened || obeys(knapsack.node.tightenings, column));
  }

  private boolean obeys(List<Restriction> restrictions, Column column) {
    for (Restriction restriction : restrictions) {
      if (!restriction.admits(problem.expand(column))) {
        return false;
      }
    }
    return true;
  }

  /** The bin as it is. */
  public Column column() {
    return Column.ofEntries(type, items, counts, size);
  }
}
