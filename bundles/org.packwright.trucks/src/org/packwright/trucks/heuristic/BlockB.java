package org.packwright.trucks.heuristic;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code block-b}. */
@Component(service = Heuristic.class)
public final class BlockB extends BlockRule {
  /** Declares the component. */
  public BlockB() {
    super("block-b", Second.MIRRORED, "the largest first, to and fro along the bins.");
  }
}
