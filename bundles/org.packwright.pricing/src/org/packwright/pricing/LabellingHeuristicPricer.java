package org.packwright.pricing;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.labelling.BidirectionalLabelling;

/** The heuristic level of {@link LabellingPricer}. */
@Component
public final class LabellingHeuristicPricer implements Pricer {
  private static final Parameter<Integer> LABELS =
      Parameter.integer("labels", 100, 1, Integer.MAX_VALUE, "The labels kept in each direction.");
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.ofLabelling(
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
    RoundColumns.Quota quota = PricerDeclarations.quota(context.settings());
    BidirectionalLabelling labelling = new BidirectionalLabelling(0, context);
    return pricing -> {
      BestThroughEachClass found = new BestThroughEachClass(pricing);
      labelling.search(pricing, labels, Integer.MAX_VALUE, found);
      RoundColumns round = new RoundColumns(pricing, quota);
      found.addTo(round);
      return PricingResult.heuristic(round.result(context).columns());
    };
  }
}
