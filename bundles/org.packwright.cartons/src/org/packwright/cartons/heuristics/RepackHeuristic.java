package org.packwright.cartons.heuristics;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.cartons.model.CartonComponent;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

/** Local search on the best packing: a few cartons are emptied and filled anew. */
@Component(service = Heuristic.class)
public final class RepackHeuristic implements Heuristic, CartonComponent {
  private static final Parameter<Integer> EFFORT = StepBudget.parameter(150);
  private static final Parameter<Boolean> EARLY =
      Parameter.flag("early", false, "Whether it runs before any LP is solved.");

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "carton-repack",
            "Improves the best packing by emptying one to three cartons and filling them anew: first to drain the emptiest carton, then to shrink them. It runs after the root's LP, or at once if the parameter says so.")
        .with(EFFORT, EARLY);
  }

  @Override
  public Worker start(Context context) {
    StepBudget budget = StepBudget.of(EFFORT, context);
    Runnable search =
        () ->
            context
                .best()
                .ifPresent(best ->
                    context.offer(
                        new Repacking(Order.of(context.root()), best, context, budget).improved()));
    return context.settings().get(EARLY)
        ? Heuristic.constructing(_ -> search.run())
        : Heuristic.atNodes(_ -> search.run());
  }
}
