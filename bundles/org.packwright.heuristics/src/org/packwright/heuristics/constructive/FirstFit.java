package org.packwright.heuristics.constructive;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code first-fit}. */
@Component(service = Heuristic.class)
public final class FirstFit extends FitDecreasing {
  /** Creates the service. */
  public FirstFit() {
    super(FitRule.FIRST, "first-fit", "first bin");
  }
}
