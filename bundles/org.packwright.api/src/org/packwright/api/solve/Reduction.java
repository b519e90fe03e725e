package org.packwright.api.solve;

import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;

/** Narrows a node by what only packings below the cutoff must satisfy. */
public interface Reduction extends PackingComponent {
  /** The reduction's work in one stage. */
  interface Worker {
    /**
     * Tightenings that follow from the problem and the cutoff alone, asked for before an LP is
     * solved.
     */
    default List<Tightening> beforeLp(PatternProblem problem) {
      return List.of();
    }

    /**
     * Tightenings for the subtree of a solved node, asked for before new cuts and before branching.
     */
    default List<Tightening> afterLp(Node node) {
      return List.of();
    }

    /**
     * Tries to settle a solved node outright, and says whether it has proven that nothing below the
     * cutoff is left in it.
     */
    default boolean settles(Node node) {
      return false;
    }
  }

  /** Starts work on a stage. */
  Worker start(Context context);

  @Override
  default Kind kind() {
    return Kind.REDUCTION;
  }
}
