package org.packwright.trucks.heuristic;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code block-c}. */
@Component(service = Heuristic.class)
public final class BlockC extends BlockRule {
  /** Declares the component. */
  public BlockC() {
    super("block-c", Second.ALIKE, "the largest first, always from the first bin on.");
  }
}
