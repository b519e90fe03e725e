package org.packwright.heuristics.constructive;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code best-fit}. */
@Component(service = Heuristic.class)
public final class BestFit extends FitDecreasing {
  /** Creates the service. */
  public BestFit() {
    super(FitRule.BEST, "best-fit", "fullest bin");
  }
}
