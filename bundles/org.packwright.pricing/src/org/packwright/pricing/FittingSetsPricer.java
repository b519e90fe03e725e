package org.packwright.pricing;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.pricing.table.SurrogateTable;

/**
 * Exact pricing by depth-first search, which gains from the many resources that defeat dominance.
 */
@Component
public final class FittingSetsPricer implements Pricer {
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.ofWideningWalk(
          "fitting-sets",
          "Prices exactly for any number of resources, by a depth-first search over bit sets of the"
              + " items that still fit.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {

    return PricerDeclarations.widening(new SurrogateTable(), context);
  }
}
