package org.packwright.api.solve;

import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.PatternProblem;

/** A lower bound. Bounds run in pipeline order, after the first packing is found. */
public interface Bound extends PackingComponent {
  /** The bound's work in one stage. */
  interface Worker {
    /**
     * A value that no packing of the stage's root problem falls below; the context has what earlier
     * bounds proved. {@code Long.MIN_VALUE} says nothing.
     *
     * @throws InfeasibleException if there is provably no packing
     */
    long bound(PatternProblem problem);

    /**
     * Lifts a node's lower bound past values that no packing of the node can have. It is called in
     * every pricing round, so it must be quick, and must not fall as {@code bound} rises. {@code
     * Long.MAX_VALUE} says that no packing has that value or more.
     */
    default long roundUp(PatternProblem node, long bound) {
      return bound;
    }
  }

  /** Starts work on a stage. */
  Worker start(Context context);

  @Override
  default Kind kind() {
    return Kind.BOUND;
  }
}
