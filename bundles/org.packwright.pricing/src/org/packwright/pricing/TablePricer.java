package org.packwright.pricing;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;

/** The pricer {@code knapsack-table}. */
@Component
public final class TablePricer implements Pricer {
  private static final Parameter<Integer> CELLS =
      Parameter.integer(
          "cells",
          40_000_000,
          16,
          250_000_000,
          "The most cells of 8 bytes in the table. A larger problem gets a coarser table and longer walks, and is still priced exactly.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "knapsack-table",
              "Fills one knapsack table in integers, then walks it for many diverse columns, enforcing conflicts and cuts on the way. Exact.")
          .citing("da Silva and Schouery, arXiv 2308.03595")
          .with(WalkPricing.COLUMNS, WalkPricing.USES, CELLS)
          .honouring(Conflict.class, Merge.class, Restriction.class, Term.class);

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
    return new WalkPricing(context, new KnapsackTable(context.settings().get(CELLS)));
  }
}
