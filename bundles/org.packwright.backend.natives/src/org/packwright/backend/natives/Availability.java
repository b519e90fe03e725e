package org.packwright.backend.natives;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Unavailable;

/** Registers a back end where it can work, and otherwise the reason why it cannot. */
public final class Availability {
  private static final String DISABLED = "packwright.backends.disabled";

  private Availability() {}

  /**
   * Registers one service or the other, until the bundle stops.
   *
   * @param load makes the back end ready, or throws an {@link UnavailableException}
   * @return whether the back end was registered
   */
  public static <T extends PackingComponent> boolean register(
      BundleContext context, Class<T> service, T backend, Runnable load) {
    try {
      refuseIfDisabled(context.getProperty(DISABLED), backend.descriptor().id());
      load.run();
    } catch (UnavailableException e) {
      String reason = String.valueOf(e.getMessage());
      context.registerService(
          Unavailable.class, new Unavailable(backend.kind(), backend.descriptor(), reason), null);
      return false;
    }
    context.registerService(service, backend, null);
    return true;
  }

  private static void refuseIfDisabled(@Nullable String disabled, String id) {
    if (disabled != null && List.of(disabled.strip().split("\\s*,\\s*")).contains(id)) {
      throw new UnavailableException("it is switched off by the property " + DISABLED);
    }
  }
}
