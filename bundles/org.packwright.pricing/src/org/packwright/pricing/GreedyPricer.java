package org.packwright.pricing;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;
import org.packwright.pricing.walk.PartialPattern;

/** The pricer {@code greedy}. */
@Component
public final class GreedyPricer implements Pricer {
  static final String PAPER = "Baldi, Crainic, Perboli and Tadei (2014)";
  private static final Parameter<Integer> STARTS =
      Parameter.integer(
          "starts", 10, 1, 10_000, "How many of the densest classes each begin a pattern.");
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.honouringAll(
              "greedy",
              "Fills a bin by falling dual value per size. Quick, but it proves nothing, so an exact pricer should follow it.")
          .citing(PAPER)
          .with(STARTS);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return new Filling(context.settings().get(STARTS));
  }

  private static final class Filling implements Worker {
    private final int starts;
    private @Nullable NodeItems last;

    Filling(int starts) {
      this.starts = starts;
    }

    @Override
    public PricingResult price(PricingProblem pricing) {
      NodeItems node = NodeItems.of(pricing.problem(), last);
      last = node;

      Set<Column> columns = new LinkedHashSet<>();
      for (int type : pricing.openBinTypes()) {
        Knapsack knapsack = Knapsack.ofUseful(node, pricing, type).byDensity();
        for (int first = 0; first < Math.min(starts, knapsack.size()); first++) {
          PartialPattern pattern = new PartialPattern(knapsack, type);
          put(pattern, first);
          for (int k = 0; k < knapsack.size() && knapsack.values[k] > 0; k++) {
            if (k != first) {
              put(pattern, k);
            }
          }
          columns.add(pattern.column());
        }
      }
      return PricingResult.heuristic(
          columns.stream()
              .filter(column ->
                  pricing.reducedCost(column) < pricing.threshold() && node.problem.admits(column))
              .sorted(Comparator.comparingLong(pricing::reducedCost))
              .toList());
    }

    /** Puts in as many copies as fit. */
    private static void put(PartialPattern pattern, int position) {
      int copies = pattern.copiesThatFit(position);
      if (copies > 0) {
        pattern.push(position, copies);
        if (pattern.isHopeless()) {
          pattern.pop();
        }
      }
    }
  }
}
