package org.packwright.backend.clp;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LpBackend;
import org.packwright.backend.natives.Availability;

/** Offers Clp where its library loads. */
@Component(immediate = true)
public final class ClpRegistration {
  /** Loads the library and registers the outcome. */
  @Activate
  public ClpRegistration(BundleContext context) {
    ClpBackend backend = new ClpBackend();
    if (Availability.register(context, LpBackend.class, backend, Clp.LIBRARY::load)) {
      // The first call makes the JVM generate code; that can overlap with the rest of the start.
      Thread.ofPlatform()
          .daemon()
          .name("packwright-clp-warm-up")
          .start(() -> backend.create(Settings.DEFAULTS).close());
    }
  }
}
