package org.packwright.api.solve;

import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;

/**
 * A whole method. The engine calls it once for each stage that the pipeline's bounds and
 * constructive heuristics leave open.
 */
public interface Solver extends PackingComponent {
  /** What a solver can do beyond other components. Not for clients to implement. */
  @ProviderType
  interface Control extends Context {
    /**
     * Reports a proven lower bound on the stage; {@code Long.MAX_VALUE} says that nothing lies
     * below the cutoff.
     */
    void prove(long bound);

    /**
     * Runs branch-cut-and-price on the root with the pipeline's components, reporting packings,
     * bounds and the tree as it goes.
     */
    void branchAndPrice(long nodeLimit);
  }

  /** Offers packings and proves bounds until the stage is solved or the context says stop. */
  void solve(Control control);

  @Override
  default Kind kind() {
    return Kind.SOLVER;
  }
}
