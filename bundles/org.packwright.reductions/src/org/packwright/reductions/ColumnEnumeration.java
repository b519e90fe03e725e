package org.packwright.reductions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Reduction;

/** The reduction {@code enumeration}. */
@Component
public final class ColumnEnumeration implements Reduction {
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", 20_000, 1, 10_000_000, "The longest list worth keeping.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "enumeration",
              "Lists all columns whose reduced cost is within a node's gap, so that the pricer inspection can price its subtree from the list.")
          .citing("Pessoa, Sadykov and Uchoa (2021)")
          .with(COLUMNS)
          .needing(Kind.PRICER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    int most = context.settings().get(COLUMNS);
    return new Worker() {
      /** The smallest gap at which the list was too long; the next try waits for half of it. */
      private double failedGap = Double.POSITIVE_INFINITY;

      @Override
      public List<Tightening> afterLp(Node node) {
        double gap = Math.max(Node.TOLERANCE, context.cutoff() - 1.0 - node.value());
        Optional<ColumnList> earlier = ColumnList.of(node.problem());
        if (earlier.isEmpty() && gap > failedGap / 2) {
          return List.of();
        }
        Optional<List<Column>> columns =
            node.enumerate(earlier.map(list -> list.size() / 2).orElse(most));
        failedGap = columns.isEmpty() && earlier.isEmpty() ? gap : failedGap;
        return columns
            .<List<Tightening>>map(found -> List.of(new ColumnList(node.problem(), found)))
            .orElse(List.of());
      }
    };
  }
}
