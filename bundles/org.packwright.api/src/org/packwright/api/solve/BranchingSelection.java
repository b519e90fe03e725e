package org.packwright.api.solve;

import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;

/** Chooses among a rule's candidates. A pipeline without one takes the first candidate. */
public interface BranchingSelection extends PackingComponent {
  /** The selection's work in one stage. */
  interface Worker {
    /** One of the candidates, of which there is at least one. */
    Branching select(Node node, List<Branching> candidates);

    /**
     * Whether it wants the candidates of the pipeline's next rule along with those of a rule. They
     * come interleaved, each rule's best first.
     *
     * @since 1.1
     */
    default boolean compares(String rule, String nextRule) {
      return false;
    }

    /**
     * Reports on a solved child of an earlier choice.
     *
     * @param gain how far its LP value lies above its parent's
     * @param pruned whether its bound closed it
     */
    default void observe(Branching branching, int child, double gain, boolean pruned) {}
  }

  /** Starts work on a stage. */
  Worker start(Context context);

  @Override
  default Kind kind() {
    return Kind.SELECTION;
  }
}
