package org.packwright.api.variant;

import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Settings;
import org.packwright.api.data.Instance;

/** Makes random instances. */
public interface Generator extends PackingComponent {
  /** An instance, the same for the same settings and seed. */
  Instance generate(Settings settings, long seed);

  @Override
  default Kind kind() {
    return Kind.GENERATOR;
  }
}
