package org.packwright.backend.commonsmath;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.lp.LpBackend;
import org.packwright.backend.natives.Availability;

/** Offers Commons Math unless it is switched off. */
@Component(immediate = true)
public final class CommonsMathRegistration {
  /** Registers the back end, which has nothing to load. */
  @Activate
  public CommonsMathRegistration(BundleContext context) {
    Availability.register(context, LpBackend.class, new CommonsMathBackend(), () -> {});
  }
}
