package org.packwright.heuristics.lp;

import java.util.function.LongSupplier;

/**
 * Lets a costly heuristic run at the root, and after that only as often as the tree's own progress
 * pays for.
 */
final class EffortBudget {
  private final double perNode;
  private double balance;

  EffortBudget(double perNode) {
    this.perNode = perNode;
  }

  /** Called once for each node; the work returns what it has spent. */
  void spendOn(LongSupplier work) {
    if (balance >= 0) {
      balance -= Math.max(1, work.getAsLong());
    }
    balance += perNode;
  }
}
