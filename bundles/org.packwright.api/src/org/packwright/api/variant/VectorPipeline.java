package org.packwright.api.variant;

import java.util.ArrayList;
import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;

/** What changes in the default pipeline when bins have several resources. */
final class VectorPipeline {
  /** From so many items a bin, exact pricing is slow and the LP bound is rarely above the load. */
  static final double MANY_ITEMS = 6;

  /** From so many items a bin, local search finds packings sooner than dives do. */
  private static final double SEVERAL_ITEMS = 3;

  private static final String SEARCH = "overload-search";
  private static final String WALK = "fitting-sets";

  private VectorPipeline() {}

  static Pipeline over(Pipeline base, PatternProblem problem) {
    double itemsPerBin = itemsPerBin(problem);
    boolean oneType = problem.binTypes().size() == 1;
    Pipeline bounded =
        !oneType
            ? base.use(
                Kind.BOUND, GeneralizedPipeline.joined(base.ids(Kind.BOUND), List.of("fleet")))
            : base;
    return withPricers(
        withSearch(bounded, itemsPerBin, oneType), problem.dimensions(), itemsPerBin);
  }

  /** The search goes after the first heuristic, whose packing it starts from. */
  private static Pipeline withSearch(Pipeline base, double itemsPerBin, boolean oneType) {
    List<Pipeline.Step> steps =
        new ArrayList<>(base.steps().getOrDefault(Kind.HEURISTIC, List.of()));
    steps.add(Math.min(1, steps.size()), new Pipeline.Step(SEARCH, true));
    int effort = itemsPerBin >= MANY_ITEMS ? 10_000 : itemsPerBin >= SEVERAL_ITEMS ? 1000 : 10;
    // With several types the cheapest bins often cannot be filled, which only the LP can tell.
    effort = oneType ? effort : Math.min(effort, 500);
    return base.withSteps(Kind.HEURISTIC, steps)
        .set(SEARCH, "effort", effort)
        .set(SEARCH, "node-effort", Math.min(effort, oneType ? 100 : 10));
  }

  /**
   * A walk finds columns fastest, but with many items a bin it cannot show that none is left. With
   * two resources, a table or dominance can.
   */
  private static Pipeline withPricers(Pipeline base, int resources, double itemsPerBin) {
    if (resources > 2 || itemsPerBin < MANY_ITEMS) {
      return base.use(Kind.PRICER, WALK);
    }
    return base.use(Kind.PRICER, WALK, "two-resource-table", "labelling")
        .set(WALK, "passes", 2)
        .set("labelling", "labels", 50_000);
  }

  /** How many items of the mean size the roomiest bin type holds. */
  static double itemsPerBin(PatternProblem problem) {
    double copies = problem.items().stream().mapToDouble(ItemClass::count).sum();
    double fewest = copies;
    for (int d = 0; d < problem.dimensions(); d++) {
      double load = 0;
      for (ItemClass item : problem.items()) {
        load += (double) item.count() * item.size()[d];
      }
      long capacity = 0;
      for (BinType type : problem.binTypes()) {
        capacity = Math.max(capacity, type.capacity()[d]);
      }
      fewest = load == 0 ? fewest : Math.min(fewest, copies * capacity / load);
    }
    return fewest;
  }
}
