package org.packwright.pricing;

import java.util.List;
import org.packwright.api.model.Column;
import org.packwright.api.model.Restriction;
import org.packwright.api.solve.PricingProblem;

/** A bin being filled and emptied like a stack, which knows what may still go in. */
final class PartialPattern {
  private final NodeItems node;
  private final PricingProblem pricing;
  private final Penalties penalties;
  private final int type;
  private final int[] mostCopies;
  private final long[] room;
  private final int[] rivals;
  private final int[] items;
  private final int[] counts;
  private int size;

  PartialPattern(NodeItems node, PricingProblem pricing, Penalties penalties, int type) {
    this.node = node;
    this.pricing = pricing;
    this.penalties = penalties;
    this.type = type;
    mostCopies = node.mostCopies[type];
    room =
        node.problem.dimensions() > 1 ? node.problem.binType(type).capacity().clone() : new long[0];
    rivals = new int[mostCopies.length];
    items = new int[node.byWeight.length];
    counts = new int[items.length];
  }

  /**
   * How many copies of a class that is not in the bin yet may go in, given what is left of the
   * weight.
   */
  int copiesThatFit(int item, long weightLeft) {
    int copies = rivals[item] > 0 ? 0 : within(mostCopies[item], node.weight[item], weightLeft);
    for (int d = 0; d < room.length && copies > 0; d++) {
      copies = within(copies, node.problem.item(item).size()[d], room[d]);
    }
    return copies;
  }

  private static int within(int copies, long size, long left) {
    return size * copies <= left ? copies : size > left ? 0 : (int) (left / size);
  }

  /** Puts copies in, and returns the cut penalties that they bring. */
  long push(int item, int copies) {
    items[size] = item;
    counts[size++] = copies;
    return change(item, copies);
  }

  void pop() {
    size--;
    change(items[size], -counts[size]);
  }

  private long change(int item, int copies) {
    for (int d = 0; d < room.length; d++) {
      room[d] -= node.problem.item(item).size()[d] * copies;
    }
    for (int rival : node.problem.conflictsOf(item)) {
      rivals[rival] += Integer.signum(copies);
    }
    return penalties.change(item, copies);
  }

  /** Whether the pattern breaks a restriction that no further item can mend. */
  boolean isHopeless() {
    return !node.hereditary.isEmpty() && !obeys(node.hereditary, column());
  }

  boolean obeys(List<Restriction> restrictions, Column column) {
    for (Restriction restriction : restrictions) {
      if (!restriction.admits(node.problem.expand(column))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The finished pattern's value net of all penalties, from its value net of the followed ones;
   * {@code Long.MIN_VALUE} if it is inadmissible.
   */
  long finalValue(Column column, long followedValue) {
    if (node.judgedAtEnd && !node.problem.admits(column)) {
      return Long.MIN_VALUE;
    }
    return penalties.opaque ? pricing.binCost(type) - pricing.reducedCost(column) : followedValue;
  }

  Column column() {
    return Column.ofEntries(type, items, counts, size);
  }

  void clear() {
    while (size > 0) {
      pop();
    }
  }
}
