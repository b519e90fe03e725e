package org.packwright.pricing;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.table.CompletionTable;
import org.packwright.pricing.table.FractionalBound;
import org.packwright.pricing.table.KnapsackTable;
import org.packwright.pricing.walk.WalkPricing;

/**
 * The pricer {@code plain-knapsack}, the second oracle of Baldi et al. (2014, section 5.3). It
 * prices as if sizes were all that mattered. That is a relaxation, so its least reduced cost is a
 * bound, but its best pattern may not be admissible.
 */
@Component
public final class PlainKnapsackPricer implements Pricer {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "plain-knapsack",
              "Finds each bin type's best pattern without regard to conflicts. If all of them break one, it leaves the round to the next pricer, which should be exact.")
          .citing(GreedyPricer.PAPER)
          .with(PricerDeclarations.CELLS)
          .honouring(Conflict.class, Merge.class, Restriction.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    CompletionTable table =
        context.root().dimensions() == 1
            ? new KnapsackTable(context.settings().get(PricerDeclarations.CELLS))
            : new FractionalBound();
    return new Relaxing(
        new WalkPricing(table, new RoundColumns.Quota(1, 1), null, context), context.root());
  }

  private static final class Relaxing implements Worker {
    private final Worker knapsack;
    private PatternProblem node;
    private PatternProblem relaxed;

    Relaxing(Worker knapsack, PatternProblem root) {
      this.knapsack = knapsack;
      node = root;
      relaxed = sizesOf(root);
    }

    private static PatternProblem sizesOf(PatternProblem problem) {
      return PatternProblem.of(problem.items(), problem.binTypes(), problem.objectives());
    }

    @Override
    public PricingResult price(PricingProblem pricing) {
      if (!pricing.problem().equals(node)) {
        node = pricing.problem();
        relaxed = sizesOf(node);
      }
      PricingResult result = knapsack.price(pricing.relaxed(relaxed, List.of()));
      List<Column> admissible = result.columns().stream().filter(node::admits).toList();
      boolean failed = admissible.isEmpty() && !result.columns().isEmpty();
      return failed || !pricing.penalties().isEmpty()
          ? PricingResult.heuristic(admissible)
          : new PricingResult(admissible, result.leastReducedCost());
    }
  }
}
