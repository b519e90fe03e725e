package org.packwright.backend.scip;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.MipBackend;
import org.packwright.backend.natives.Availability;

/** Offers SCIP and SoPlex where their library loads. */
@Component(immediate = true)
public final class ScipRegistration {
  /** Loads the library and registers the outcome. */
  @Activate
  public ScipRegistration(BundleContext context) {
    Availability.register(context, LpBackend.class, new SoplexBackend(), Scip.LIBRARY::load);
    Availability.register(context, MipBackend.class, new ScipBackend(), Scip.LIBRARY::load);
  }
}
