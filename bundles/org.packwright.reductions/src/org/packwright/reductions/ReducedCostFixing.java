package org.packwright.reductions;

import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.DualProof;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Reduction;

/** The reduction {@code reduced-cost-fixing}. */
@Component
public final class ReducedCostFixing implements Reduction {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "reduced-cost-fixing",
              "Rules out, for the whole tree, the patterns whose reduced cost at the root exceeds the gap.")
          .citing("Pessoa, Sadykov and Uchoa (2021)");

  private record ReducedCostLimit(DualProof proof) implements Tightening {
    @Override
    public boolean admits(Column column) {
      return proof.prices().reducedCost(column) <= proof.reducedCostLimit();
    }

    @Override
    public String describe(PatternProblem problem) {
      return String.format(
          Locale.ROOT,
          "reduced cost at the root ≤ %.6g",
          proof.reducedCostLimit()
              / proof.prices().scale()
              * problem.objective().unit().doubleValue());
    }
  }

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return new Worker() {
      @Override
      public List<Tightening> afterLp(Node node) {
        // Restrictions see original classes, and only without merges are the duals over those.
        boolean applies = node.depth() == 0 && node.problem().merges().isEmpty();
        return applies
            ? node.proof().stream().<Tightening>map(ReducedCostLimit::new).toList()
            : List.of();
      }
    };
  }
}
