package org.packwright.api.lp;

import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Settings;

/** An LP solver. */
public interface LpBackend extends PackingComponent {
  /**
   * A new, empty program, which the caller closes. Programs are independent, so they may be solved
   * on different threads.
   */
  LinearProgram create(Settings settings);

  @Override
  default Kind kind() {
    return Kind.LP;
  }
}
