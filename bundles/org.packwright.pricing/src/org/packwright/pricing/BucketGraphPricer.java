package org.packwright.pricing;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.labelling.BidirectionalLabelling;
import org.packwright.pricing.table.SurrogateTable;

/** The pricer {@code bucket-graph}. */
@Component
public final class BucketGraphPricer implements Pricer {
  static final Parameter<Integer> BUCKETS =
      Parameter.integer(
          "buckets", 200, 1, 10_000, "The buckets of the first resource at each vertex.");

  static final String PAPER =
      "Pessoa, Sadykov, Uchoa (2021): Solving Bin Packing Problems Using VRPSolver Models";

  private static final Parameter<Integer> HEURISTIC_LABELS =
      Parameter.integer(
          "heuristic-labels",
          1,
          1,
          Integer.MAX_VALUE,
          "The labels that a bucket keeps in a first pass; an exact one follows if that finds no column.");
  private static final Parameter<Integer> ENUMERATION_LABELS =
      Parameter.integer(
          "enumeration-labels",
          1_000_000,
          1,
          10_000_000,
          "The labels of one direction at which an enumeration is given up; so it is at 64 MB of them.");
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.honouringAll(
              "bucket-graph",
              "Prices exactly by bidirectional labelling over buckets, under resource windows, rank-1 cuts and eliminated arcs. Under merges or rules that it does not know, or beyond 64 MB of labels, it searches like fitting-sets.")
          .citing(PAPER)
          .with(PricerDeclarations.COLUMNS, BUCKETS, HEURISTIC_LABELS, ENUMERATION_LABELS);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    Settings settings = context.settings();
    BidirectionalLabelling labelling = new BidirectionalLabelling(settings.get(BUCKETS), context);
    Worker walker = PricerDeclarations.widening(new SurrogateTable(), context);
    return new Worker() {
      @Override
      public PricingResult price(PricingProblem pricing) {
        if (!BidirectionalLabelling.suitsBuckets(pricing)) {
          return walker.price(pricing);
        }
        BestThroughEachClass found = new BestThroughEachClass(pricing);
        labelling.search(pricing, Integer.MAX_VALUE, settings.get(HEURISTIC_LABELS), found);
        if (!found.improves() && found.searchAgain()) {
          labelling.search(pricing, Integer.MAX_VALUE, Integer.MAX_VALUE, found);
        }
        RoundColumns round = new RoundColumns(pricing, PricerDeclarations.quota(settings));
        found.addTo(round);
        return round.isDecided() ? round.result(context) : walker.price(pricing);
      }

      @Override
      public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
        return BidirectionalLabelling.suitsBuckets(pricing)
            ? labelling.enumerate(pricing, limit, settings.get(ENUMERATION_LABELS), most)
            : walker.enumerate(pricing, limit, most);
      }
    };
  }
}
