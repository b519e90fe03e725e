package org.packwright.api.solve;

import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.PatternProblem;

/**
 * Calms the duals, so that column generation needs fewer rounds. It can slow a run down, but never
 * change its result.
 */
public interface Stabilizer extends PackingComponent {
  /**
   * A dual inequality: one copy of {@code larger} may stand in for one copy of each entry of {@code
   * smaller}. The engine adds it as a free column, later turns its use into real columns, and
   * removes it before it takes the LP's solution.
   */
  record Exchange(int larger, int[] smaller) {}

  /**
   * The stabilizer's work in one stage. Dual vectors have one entry a master row, in an order that
   * is fixed from one {@link #reset} to the next.
   */
  interface Worker {
    /** The dual inequalities for a root problem. */
    default List<Exchange> exchanges(PatternProblem root) {
      return List.of();
    }

    /**
     * Further dual inequalities that a round's duals violate. It is asked as long as the master
     * holds any.
     *
     * @param duals for each class, in the objective's measure
     * @since 1.1
     */
    default List<Exchange> violated(PatternProblem root, double[] duals) {
      return List.of();
    }

    /**
     * The most that an exchange can add to a column's cost, which its variable then costs too.
     *
     * @since 1.1
     */
    default long costOf(Exchange exchange) {
      return 0;
    }

    /** Called when column generation starts on another master. */
    default void reset() {}

    /**
     * The duals to price with, in place of the LP's. After a few misses the engine falls back on
     * the LP's own.
     *
     * @param misses how often in this round the returned duals gave no column that improves the LP
     */
    default double[] adjust(double[] lpDuals, int misses) {
      return lpDuals;
    }

    /**
     * Reports the Lagrangian bound that exact pricing gave at some duals, and a subgradient there.
     */
    default void observe(double[] duals, double bound, double[] subgradient) {}
  }

  /** Starts work on a stage. */
  Worker start(Context context);

  @Override
  default Kind kind() {
    return Kind.STABILIZER;
  }
}
