package org.packwright.cartons.compact;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Solver;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.Order;

/** Algorithm 3. */
@Component(service = Solver.class)
public final class HomogeneousSolver implements Solver, CartonComponent {
  private static final Parameter<Integer> EXTRA_MIXED =
      Parameter.integer(
          "extra-mixed",
          0,
          0,
          1_000_000,
          "How many more cartons may be mixed once the bins shrink. The paper's first loop raises the limit after its last pass too, which makes this 1.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-homogeneous",
            "Algorithm 3, a heuristic: Algorithm 2 with at most as many mixed cartons as there are box sizes; each other carton holds one size.")
        .citing(VIEIRA_CARVALHO)
        .with(AssignThenLoad.NODES, AssignThenLoad.SECONDS, AssignThenLoad.GREEDY, EXTRA_MIXED)
        .needing(Kind.MIP);
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return CartonComponent.super.objection(problem).or(() -> AssignThenLoad.objection(problem));
  }

  @Override
  public void solve(Control control) {
    int sizes = Order.of(control.root()).boxes().size();
    new AssignThenLoad(control).solve(sizes, sizes + control.settings().get(EXTRA_MIXED));
  }
}
