package org.packwright.api.model;

import java.util.Collections;
import java.util.List;

/**
 * The cost of a bin under a rule: an amount for its type, and the costs of the rule's steps. Under
 * a rule too large for a {@link RuleGraph}, a bin's steps must cost less than 2^31 in all.
 *
 * @param perBin the amount for a bin of each type
 * @since 1.1
 */
public record RuleCost(RuleRestriction rule, List<Long> perBin) implements Term {
  /** Copies the amounts. */
  public RuleCost {
    perBin = List.copyOf(perBin);
  }

  @Override
  public long valueOf(Column column) {
    long steps = rule.fill(column).cost();
    if (steps > Integer.MAX_VALUE && rule.graph().isEmpty()) {
      throw new IllegalStateException(
          "under a rule with so many states, a bin's steps must cost less than 2^31, not " + steps);
    }
    return perBin.get(column.binType()) + steps;
  }

  @Override
  public long least() {
    return Collections.min(perBin);
  }

  @Override
  public long most() {
    return Collections.max(perBin)
        + rule.graph().map(RuleGraph::mostCost).orElse((long) Integer.MAX_VALUE);
  }

  @Override
  public boolean monotone() {
    return rule.hereditary();
  }
}
