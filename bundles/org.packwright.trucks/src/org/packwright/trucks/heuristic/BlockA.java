package org.packwright.trucks.heuristic;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code block-a}. */
@Component(service = Heuristic.class)
public final class BlockA extends BlockRule {
  /** Declares the component. */
  public BlockA() {
    super("block-a", Second.SMALLEST, "the largest and the smallest in turn.");
  }
}
