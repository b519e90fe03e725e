package org.packwright.models;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Reduction;

/** The reduction {@code pattern-mip}. */
@Component
public final class PatternMip implements Reduction {
  private static final Parameter<Integer> AFTER =
      Parameter.integer(
          "after",
          100,
          1,
          Integer.MAX_VALUE,
          "The tree nodes before the first attempt; the next comes at four times as many.");
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer(
          "columns", 3000, 1, 1_000_000, "The most columns for which the MIP is solved.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "pattern-mip",
              "When the tree grows, lists every column that a better packing can use and, if they are few, finishes the search by one MIP over them.")
          .citing(
              "Pessoa, Sadykov and Uchoa (2021), Solving bin packing problems using VRPSolver models")
          .with(AFTER, COLUMNS)
          .needing(Kind.LP, Kind.PRICER, Kind.MIP);

  private static final int MIP_NODES_PER_TREE_NODE = 5;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return new Worker() {
      private long nodes;
      private long nextAttempt = context.settings().get(AFTER);
      private boolean finished;

      @Override
      public boolean settles(Node node) {
        if (!finished && ++nodes == nextAttempt) {
          nextAttempt *= 4;
          finished = finishes(context, MIP_NODES_PER_TREE_NODE * nodes);
        }
        return finished;
      }
    };
  }

  /** Whether the MIP proves that the root has no packing below the cutoff. */
  private static boolean finishes(Context context, long nodeLimit) {
    Node root = context.relax(context.root());
    Optional<List<Column>> columns = root.enumerate(context.settings().get(COLUMNS));
    if (columns.isEmpty() || context.shouldStop()) {
      return false;
    }
    long bound = ColumnMip.solve(context, root.problem(), columns.get(), nodeLimit);
    context.log("solved a MIP over " + columns.get().size() + " columns");
    return bound >= context.cutoff();
  }
}
