package org.packwright.api.solve;

import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.Row;

/**
 * Finds rows that a node's LP solution violates. It declares their term types with {@code
 * imposing}.
 */
public interface CutSeparator extends PackingComponent {
  /** The separator's work in one stage. */
  interface Worker {
    /**
     * Violated rows that every packing of the node's problem satisfies. The engine solves the node
     * again and asks again, until no separator has any. Cuts pass to the children, and are dropped
     * once they are slack.
     *
     * @param round how often this node was cut already
     */
    List<Row> separate(Node node, int round);
  }

  /** Starts work on a stage. */
  Worker start(Context context);

  @Override
  default Kind kind() {
    return Kind.CUTS;
  }
}
