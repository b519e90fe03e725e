package org.packwright.backend.jscipopt;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.lp.MipBackend;
import org.packwright.backend.natives.Availability;

/** Offers JSCIPOpt where the user has pointed at it. */
@Component(immediate = true)
public final class JscipRegistration {
  /** Loads the user's files, if there are any, and registers the outcome. */
  @Activate
  public JscipRegistration(BundleContext context) {
    Availability.register(context, MipBackend.class, new JscipBackend(), JscipLoader::instance);
  }
}
