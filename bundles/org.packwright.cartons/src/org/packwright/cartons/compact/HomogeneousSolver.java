package org.packwright.cartons.compact;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Solver;
import org.packwright.cartons.model.CartonComponent;

/** Algorithm 3. */
@Component(service = Solver.class)
public final class HomogeneousSolver implements Solver, CartonComponent {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-homogeneous",
            "Algorithm 3, a heuristic: Algorithm 2 with at most as many mixed cartons as there are box sizes; each other carton holds one size.")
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
    new AssignThenLoad(control, true).solve();
  }
}
