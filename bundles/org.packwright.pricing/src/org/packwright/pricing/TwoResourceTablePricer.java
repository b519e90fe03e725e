package org.packwright.pricing;

import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.pricing.table.TwoResourceTable;

/** Exact pricing by a dense table, through which a walk enforces conflicts and terms. */
@Component
public final class TwoResourceTablePricer implements Pricer {
  private static final long MOST_CELLS = 32_000_000;
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.ofWideningWalk(
          "two-resource-table",
          "Prices exactly for two resources with small capacities, from a table over all pairs of"
              + " loads.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    if (problem.dimensions() != 2) {
      return Optional.of("it needs exactly two resources");
    }
    boolean tooLarge =
        IntStream.range(0, problem.binTypes().size())
            .anyMatch(type ->
                TwoResourceTable.cellsOf(problem, type) * (problem.items().size() + 1)
                    > MOST_CELLS);
    return tooLarge
        ? Optional.of("its table would have more than " + MOST_CELLS + " cells")
        : Optional.empty();
  }

  @Override
  public Worker start(Context context) {

    return PricerDeclarations.widening(new TwoResourceTable(MOST_CELLS, MOST_CELLS), context);
  }
}
