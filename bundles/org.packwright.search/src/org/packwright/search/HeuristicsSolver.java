package org.packwright.search;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Solver;

/**
 * The solver {@code heuristics}. The engine runs the bounds and constructive heuristics before any
 * solver, so this one ends the stage there.
 */
@Component
public final class HeuristicsSolver implements Solver {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "heuristics",
          "Runs the pipeline's bounds and constructive heuristics, and no search. The result is optimal only if they meet.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public void solve(Control control) {
    control.log("the bounds and the heuristics did not meet, and this solver does not search");
  }
}
