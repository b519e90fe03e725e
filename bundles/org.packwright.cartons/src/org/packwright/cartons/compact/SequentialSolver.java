package org.packwright.cartons.compact;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Solver;
import org.packwright.cartons.model.CartonComponent;

/** Algorithm 2. */
@Component(service = Solver.class)
public final class SequentialSolver implements Solver, CartonComponent {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-sequential",
            "Algorithm 2, a heuristic: assigns boxes to cartons by bin packing, lays out each carton by a MIP, and lowers the bins' capacity until all have a layout.")
        .citing(VIEIRA_CARVALHO)
        .with(AssignThenLoad.NODES, AssignThenLoad.SECONDS, AssignThenLoad.GREEDY)
        .needing(Kind.MIP);
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return CartonComponent.super.objection(problem).or(() -> AssignThenLoad.objection(problem));
  }

  @Override
  public void solve(Control control) {
    new AssignThenLoad(control).solve(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }
}
