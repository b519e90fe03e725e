package org.packwright.pricing;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;

/** The pricer {@code branch-and-bound}. */
@Component
public final class BranchAndBoundPricer implements Pricer {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "branch-and-bound",
              "Searches the patterns depth first under Dantzig's fractional bound. It needs no table, so it takes any capacity and any number of resources. Exact.")
          .with(WalkPricing.COLUMNS, WalkPricing.USES)
          .honouring(Conflict.class, Merge.class, Restriction.class, Term.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return new WalkPricing(context, (candidates, _, _) -> new FractionalBound(candidates));
  }
}
