package org.packwright.heuristics.constructive;



import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code l-ffd}. */
@Component(service = Heuristic.class)
public final class GuidedFirstFit extends GuidedFit {
  /** Creates the service. */
  public GuidedFirstFit() {
    super(FitRule.FIRST, "l-ffd", "First fit");
  }
}
