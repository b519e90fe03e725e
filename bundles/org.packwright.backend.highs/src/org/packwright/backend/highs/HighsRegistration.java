package org.packwright.backend.highs;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.MipBackend;
import org.packwright.backend.natives.Availability;

/** Offers HiGHS where its library loads. */
@Component(immediate = true)
public final class HighsRegistration {
  /** Loads the library and registers the outcome. */
  @Activate
  public HighsRegistration(BundleContext context) {
    Availability.register(context, LpBackend.class, new HighsLpBackend(), Highs.LIBRARY::load);
    Availability.register(context, MipBackend.class, new HighsMipBackend(), Highs.LIBRARY::load);
  }
}
