package org.packwright.ui.teaching;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;

/**
 * Shows the student the LP solution behind the duals: heuristics are told of it, pricers are not.
 */
final class SolutionWatcher implements Heuristic {
  static final String ID = "solution-watcher";

  private @Nullable PatternProblem solved;
  private List<Node.Share> solution = List.of();

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(ID, "Notes each round's LP solution for the student.");
  }

  @Override
  public Worker start(Context context) {
    return new Worker() {
      @Override
      public void afterRound(PatternProblem problem, List<Node.Share> shares) {
        solved = problem;
        solution = List.copyOf(shares);
      }
    };
  }

  /** The latest solution, unless it belongs to another node. */
  List<Node.Share> solutionOf(PatternProblem problem) {
    return problem == solved ? solution : List.of();
  }
}
