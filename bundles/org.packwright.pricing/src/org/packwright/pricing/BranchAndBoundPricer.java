package org.packwright.pricing;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.pricing.table.FractionalBound;

/** The pricer {@code branch-and-bound}. */
@Component
public final class BranchAndBoundPricer implements Pricer {
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.honouringAll(
              "branch-and-bound",
              "Searches the patterns depth first under Dantzig's fractional bound. It needs no table, so it takes any capacity and any number of resources. Exact.")
          .with(PricerDeclarations.COLUMNS_PER_TYPE, PricerDeclarations.USES);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return PricerDeclarations.aspiring(new FractionalBound(), context);
  }
}
