package org.packwright.search;

import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Solver;

/** The solver {@code branch-and-price}. */
@Component
public final class BranchAndPriceSolver implements Solver {
  private static final Parameter<Integer> NODES =
      Parameter.integer(
          "nodes",
          0,
          0,
          Integer.MAX_VALUE,
          "The most tree nodes in a stage: 1 stops after the root, 0 sets no limit.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "branch-and-price",
              "Solves each node of a search tree by column generation, with the pipeline's pricers, cuts and branching rules.")
          .with(NODES)
          .needing(Kind.LP, Kind.PRICER, Kind.SEARCH);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public void solve(Control control) {
    int nodes = control.settings().get(NODES);
    control.branchAndPrice(nodes == 0 ? Long.MAX_VALUE : nodes);
  }
}
