package org.packwright.heuristics.constructive;



import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code l-bfd}. */
@Component(service = Heuristic.class)
public final class GuidedBestFit extends GuidedFit {
  /** Creates the service. */
  public GuidedBestFit() {
    super(FitRule.BEST, "l-bfd", "Best fit");
  }
}
