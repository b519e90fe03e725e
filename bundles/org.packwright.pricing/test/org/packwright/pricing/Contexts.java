package org.packwright.pricing;

import java.lang.reflect.Proxy;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.solve.Context;

/** The little of a context that pricers use. */
final class Contexts {
  private Contexts() {}

  static Context of(Settings settings, StopSignal stop) {
    return (Context)
        Proxy.newProxyInstance(
            Context.class.getClassLoader(),
            new Class<?>[] {Context.class},
            (_, method, _) ->
                switch (method.getName()) {
                  case "settings" -> settings;
                  case "shouldStop" -> stop.shouldStop();
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }
}
