package org.packwright.pricing;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.pricing.table.KnapsackTable;

/** The pricer {@code knapsack-table}. */
@Component
public final class KnapsackTablePricer implements Pricer {
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.honouringAll(
              "knapsack-table",
              "Fills one knapsack table in integers, then walks it for many diverse columns, enforcing conflicts and cuts on the way. Exact.")
          .citing("da Silva and Schouery, arXiv 2308.03595")
          .with(
              PricerDeclarations.COLUMNS_PER_TYPE,
              PricerDeclarations.USES,
              PricerDeclarations.CELLS);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return problem.dimensions() == 1 ? Optional.empty() : Optional.of("it needs a single resource");
  }

  @Override
  public Worker start(Context context) {
    return PricerDeclarations.aspiring(
        new KnapsackTable(context.settings().get(PricerDeclarations.CELLS)), context);
  }
}
