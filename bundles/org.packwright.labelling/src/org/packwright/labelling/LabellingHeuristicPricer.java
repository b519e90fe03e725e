package org.packwright.labelling;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingResult;
import org.packwright.labelling.knapsack.Harvest;
import org.packwright.labelling.labels.BidirectionalLabelling;

/** The heuristic level of {@link LabellingPricer}. */
@Component
public final class LabellingHeuristicPricer implements Pricer {
  private static final Parameter<Integer> LABELS =
      Parameter.integer("labels", 100, 1, Integer.MAX_VALUE, "The labels kept in each direction.");
  private static final Descriptor DESCRIPTOR =
      Declarations.ofLabelling(
          "labelling-heuristic",
          "Looks for columns by labelling that keeps only the few labels with the best bounds.",
          LABELS);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    int labels = context.settings().get(LABELS);
    int columns = context.settings().get(Declarations.COLUMNS);
    BidirectionalLabelling labelling = new BidirectionalLabelling(context);
    return pricing -> {
      Harvest harvest = new Harvest(pricing);
      labelling.search(pricing, labels, harvest);
      return PricingResult.heuristic(harvest.columns(columns));
    };
  }
}
