package org.packwright.trucks.pricing;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.trucks.model.Citations;
import org.packwright.trucks.model.SplitTerm;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.model.Wholeness;

/** The pricer {@code pallet-table}. */
@Component
public final class PalletTablePricer implements Pricer {
  private static final Parameter<Boolean> REDUCED_GRAPH =
      Parameter.flag(
          "reduced-graph",
          true,
          "Whether to look for loads of whole products first, and split only if there are none.");
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", 30, 1, 1000, "The most columns for each truck type in a round.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "pallet-table",
              "Prices each mix of categories exactly, splitting costs included, by a dense table"
                  + " over pallets and weight that is refined only as far as needed.")
          .citing(Citations.HESSLER)
          .with(REDUCED_GRAPH, COLUMNS)
          .honouring(
              SplitTerm.class, Wholeness.class, ComponentBounds.class, Conflict.class, Merge.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return TruckStages.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return new TablePricing(
        context, context.settings().get(REDUCED_GRAPH), context.settings().get(COLUMNS));
  }
}
