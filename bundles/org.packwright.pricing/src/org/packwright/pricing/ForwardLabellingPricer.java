package org.packwright.pricing;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.labelling.ForwardLabelling;

/** The pricer {@code forward-labelling}. */
@Component
public final class ForwardLabellingPricer implements Pricer {
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.honouringAll(
              "forward-labelling",
              "Prices two resources exactly by forward labelling with weak dominance, under the costs of splitting and Vanderbeck's branching. Under any other rule, or beyond a million labels, it works like pallet-table.")
          .citing(PalletTablePricer.PAPER)
          .with(PalletTablePricer.REDUCED_GRAPH, PalletTablePricer.COLUMNS);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return new PalletTablePricer().objection(problem);
  }

  @Override
  public Worker start(Context context) {
    ForwardLabelling labelling = new ForwardLabelling(context);
    Worker table = new PalletTablePricer().start(context);
    BitSet undivided = new BitSet();
    PalletTablePricer.undivided(context).forEach(undivided::set);
    RoundColumns.Quota quota = PalletTablePricer.quota(context);
    return new Worker() {
      @Override
      public PricingResult price(PricingProblem pricing) {
        if (ForwardLabelling.expresses(pricing)) {
          RoundColumns reduced = new RoundColumns(pricing, quota);
          if (!undivided.isEmpty()
              && labelling.price(pricing, undivided::get, reduced)
              && reduced.improves()) {
            return PricingResult.heuristic(reduced.result(context).columns());
          }
          RoundColumns complete = new RoundColumns(pricing, quota);
          if (labelling.price(pricing, _ -> false, complete)) {
            return complete.result(context);
          }
        }
        return table.price(pricing);
      }

      @Override
      public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
        return table.enumerate(pricing, limit, most);
      }
    };
  }
}
