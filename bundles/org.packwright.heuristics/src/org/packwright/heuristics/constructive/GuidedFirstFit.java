package org.packwright.heuristics.constructive;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.VolumeRelaxation;

/** The heuristic {@code l-ffd}. */
@Component(service = Heuristic.class)
public final class GuidedFirstFit extends GuidedFit {
  /** Creates the service. */
  @Activate
  public GuidedFirstFit(@Reference VolumeRelaxation relaxation) {
    super(relaxation, FitRule.FIRST, "l-ffd", "First fit");
  }
}
