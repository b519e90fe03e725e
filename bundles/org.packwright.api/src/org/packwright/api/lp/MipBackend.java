package org.packwright.api.lp;

import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Settings;

/** A MIP solver. */
public interface MipBackend extends PackingComponent {
  /** Solves to a gap of zero on one thread, repeatably, and leaves no native memory behind. */
  MipResult solve(MipModel model, MipOptions options, Settings settings, StopSignal stop);

  @Override
  default Kind kind() {
    return Kind.MIP;
  }
}
