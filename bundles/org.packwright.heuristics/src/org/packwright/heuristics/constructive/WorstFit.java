package org.packwright.heuristics.constructive;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code worst-fit}. */
@Component(service = Heuristic.class)
public final class WorstFit extends FitDecreasing {
  /** Creates the service. */
  public WorstFit() {
    super(FitRule.WORST, "worst-fit", "emptiest bin");
  }
}
