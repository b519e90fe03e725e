package org.packwright.api.solve;

import java.util.List;
import java.util.Optional;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;

/**
 * Decides which node is solved next. Nodes that it never hands back stay open, and their bounds
 * stand.
 */
public interface Search extends PackingComponent {
  /**
   * A node that waits to be solved.
   *
   * @param id rises with each new node
   * @param bound its parent's safe bound
   * @param estimate its parent's LP value
   */
  record OpenNode(int id, int depth, long bound, double estimate) {}

  /** The open nodes of one tree. */
  interface Worker {
    /** Takes the children of a node, the most promising first. */
    void add(List<OpenNode> siblings);

    /**
     * Takes the children of a node together with that node's upper bound.
     *
     * @param upperBound the value of the best packing that was offered at the node before it was
     *     split, even if that was no improvement; {@code Long.MAX_VALUE} without one
     * @since 1.1
     */
    default void add(List<OpenNode> siblings, long upperBound) {
      add(siblings);
    }

    /** Removes and returns the next node; empty ends the search. */
    Optional<OpenNode> next();
  }

  /** Starts a tree. */
  Worker start(Context context);

  @Override
  default Kind kind() {
    return Kind.SEARCH;
  }
}
