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

/** The reduction {@code enumeration-mip}. */
@Component
public final class EnumerationMip implements Reduction {
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", 1000, 1, 10_000_000, "The most columns of a MIP.");
  private static final Parameter<Integer> NODES =
      Parameter.integer(
          "nodes",
          1000,
          1,
          Integer.MAX_VALUE,
          "The most nodes of a MIP; if they do not suffice, the node is branched as usual.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "enumeration-mip",
              "Finishes a node by a MIP over all columns whose reduced cost is within its gap, once those are few.")
          .citing("Pessoa, Sadykov and Uchoa (2021)")
          .with(COLUMNS, NODES)
          .needing(Kind.PRICER, Kind.MIP);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return new Worker() {
      private int most = context.settings().get(COLUMNS);

      @Override
      public boolean settles(Node node) {
        Optional<List<Column>> columns = node.enumerate(most);
        if (columns.isEmpty()) {
          return false;
        }
        boolean settled =
            ColumnMip.solve(context, node.problem(), columns.get(), context.settings().get(NODES))
                >= context.cutoff();
        // A MIP of this size was too hard, so the next must be smaller.
        most = settled ? most : columns.get().size() / 2;
        return settled;
      }
    };
  }
}
