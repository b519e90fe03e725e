package org.packwright.pricing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.StepTerm;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.table.TwoResourceTable;
import org.packwright.pricing.walk.WalkPricing;

/** The pricer {@code pallet-table}. */
@Component
public final class PalletTablePricer implements Pricer {
  static final String PAPER = "Heßler, Irnich, Kreiter and Pferschy (2022)";
  static final Parameter<Boolean> REDUCED_GRAPH =
      Parameter.flag(
          "reduced-graph",
          true,
          "Whether to look for loads of whole products first, and split only if there are none.");
  static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", 30, 1, 1000, "The most columns for each truck type in a round.");
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.honouringAll(
              "pallet-table",
              "Prices two resources exactly, the costs of splitting a product included, by a table over pallets and weight that is refined only as far as needed.")
          .citing(PAPER)
          .with(REDUCED_GRAPH, COLUMNS);

  private static final int USES_OF_A_CLASS = 3;
  private static final long FIRST_CELLS_PER_CLASS = 4000;
  private static final long MOST_CELLS = 24_000_000;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return problem.dimensions() == 2
        ? Optional.empty()
        : Optional.of("it needs exactly two resources");
  }

  static RoundColumns.Quota quota(Context context) {
    return new RoundColumns.Quota(context.settings().get(COLUMNS), USES_OF_A_CLASS);
  }

  /** The classes that the reduced graph keeps whole. */
  static IntStream undivided(Context context) {
    return context.settings().get(REDUCED_GRAPH)
            && context.root().objectives().getLast().measure().term() instanceof StepTerm splits
        ? splits.steps().stream().mapToInt(StepTerm.Step::item)
        : IntStream.empty();
  }

  @Override
  public Worker start(Context context) {
    PatternProblem root = context.root();
    long cells = FIRST_CELLS_PER_CLASS * (root.items().size() + 1);
    RoundColumns.Quota quota = quota(context);
    Worker exact = new WalkPricing(new TwoResourceTable(cells, MOST_CELLS), quota, null, context);
    int[] products = undivided(context).toArray();
    if (products.length == 0) {
      return exact;
    }
    WalkPricing reduced =
        new WalkPricing(new TwoResourceTable(cells, cells, products), quota, null, context);
    return new Worker() {
      @Override
      public PricingResult price(PricingProblem pricing) {
        List<Column> whole = reduced.glance(pricing);
        return whole.isEmpty() ? exact.price(pricing) : PricingResult.heuristic(whole);
      }

      @Override
      public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
        return exact.enumerate(pricing, limit, most);
      }
    };
  }
}
