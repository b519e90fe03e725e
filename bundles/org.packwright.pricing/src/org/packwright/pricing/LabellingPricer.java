package org.packwright.pricing;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.labelling.BidirectionalLabelling;
import org.packwright.pricing.table.SurrogateTable;

/** Exact pricing by bidirectional labelling. */
@Component
public final class LabellingPricer implements Pricer {
  /** A narrow first pass finds a good column, against which wider ones prune. */
  private static final int FIRST_PASS_LABELS = 32;

  private static final int WIDENING = 16;

  private static final Parameter<Integer> LABELS =
      Parameter.integer(
          "labels",
          200_000,
          1,
          Integer.MAX_VALUE,
          "The most labels in each direction; beyond them, or beyond 64 MB of them, the worst are"
              + " dropped and the bound weakens.");
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.ofLabelling(
          "labelling",
          "Prices exactly for any number of resources, by bidirectional labelling with dominance"
              + " and completion bounds.",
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
    // Dominance would lose columns that an enumeration must list, so that is done by walking.
    Worker walker = PricerDeclarations.widening(new SurrogateTable(), context);
    return new Worker() {
      @Override
      public PricingResult price(PricingProblem pricing) {
        BestThroughEachClass found = new BestThroughEachClass(pricing);
        int width = Math.min(labels, FIRST_PASS_LABELS);
        labelling.search(pricing, width, Integer.MAX_VALUE, found);
        // From the second pass on, an improving column and the dropped labels' bound will do.
        while (width < labels
            && (width == FIRST_PASS_LABELS || !found.improves())
            && !context.shouldStop()
            && found.searchAgain()) {
          width = (int) Math.min(labels, (long) width * WIDENING);
          labelling.search(pricing, width, Integer.MAX_VALUE, found);
        }
        RoundColumns round = new RoundColumns(pricing, quota);
        found.addTo(round);
        return round.result(context);
      }

      @Override
      public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
        return walker.enumerate(pricing, limit, most);
      }
    };
  }
}
