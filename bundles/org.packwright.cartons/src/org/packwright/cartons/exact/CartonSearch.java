package org.packwright.cartons.exact;

import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Packing;
import org.packwright.api.solve.Solver;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/** The default solver: column generation for good packings, then exhaustive search for a proof. */
@Component(service = Solver.class)
public final class CartonSearch implements Solver, CartonComponent {
  private static final Parameter<Integer> EFFORT = StepBudget.parameter(600);

  /** Up to so many boxes, the exhaustive search is likely to end sooner than the dives would. */
  private static final int FEW_BOXES = 7;

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-search",
            "Generates columns and runs the heuristics at the root. Orders with few boxes or few sizes are also searched exhaustively, over all partitions and all layouts, for a proof or a bound.")
        .with(EFFORT)
        .needing(Kind.LP, Kind.PRICER);
  }

  @Override
  public void solve(Control control) {
    StepBudget budget = StepBudget.of(EFFORT, control);
    boolean few = IntStream.of(Order.of(control.root()).counts()).sum() <= FEW_BOXES;
    exhaust(control, budget.share(few ? 0.4 : 0.02));
    if (!control.shouldStop()) {
      control.branchAndPrice(1);
      exhaust(control, budget);
    }
  }

  private static void exhaust(Control control, StepBudget budget) {
    Order order = Order.of(control.root());
    long cartons = control.best().map(Packing::binCount).orElse(Long.MAX_VALUE);
    if (!PartitionProgram.suits(order, cartons)) {
      return;
    }
    if (control.root().stage() > 0) {
      new PartitionProgram(order, true, budget, control.random())
          .search((int) CartonRule.mostCartons(control.root()), control.cutoff())
          .ifPresent(outcome -> {
            outcome.packing().ifPresent(control::offer);
            control.prove(outcome.bound());
          });
      return;
    }
    PartitionProgram partitions = new PartitionProgram(order, false, budget, control.random());
    control.prove(1);
    for (int count = (int) control.bound(); count < control.cutoff(); count++) {
      Optional<PartitionProgram.Outcome> outcome = partitions.search(count, 1);
      if (outcome.isEmpty() || outcome.get().bound() == 0) {
        outcome.flatMap(PartitionProgram.Outcome::packing).ifPresent(control::offer);
        return;
      }
      control.prove(count + 1L);
    }
  }
}
