package org.packwright.api.solve;

import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;

/**
 * Splits fractional nodes. It declares the requirements that its decisions put on pricers with
 * {@code imposing}. The engine asks the pipeline's rules in order and takes the first that has
 * candidates, unless the selection compares several rules. A node that none can split stays
 * unresolved, and its bound stands.
 */
public interface BranchingRule extends PackingComponent {
  /** The rule's work in one stage. */
  interface Worker {
    /**
     * Ways to split the node, best first; none if the rule does not apply. A rule that sees a
     * packing may offer it.
     */
    List<Branching> candidates(Node node);
  }

  /** Starts work on a stage. */
  Worker start(Context context);

  @Override
  default Kind kind() {
    return Kind.BRANCHING;
  }
}
