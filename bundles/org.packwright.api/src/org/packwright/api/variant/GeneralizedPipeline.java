package org.packwright.api.variant;

import java.util.List;
import java.util.stream.Stream;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.PatternProblem;

/** What changes in the default pipeline when there are several bin types or optional items. */
final class GeneralizedPipeline {
  /**
   * Which items are packed, and what the bins cost in all, settle the value. Bin types of equal
   * price per volume replace each other freely, so their counts come after that.
   */
  private static final List<String> TOTALS =
      List.of("cost-units", "total-cost", "unpacked-items", "bin-count");

  private GeneralizedPipeline() {}

  /** Whether a packing's value depends on more than its number of bins. */
  static boolean suits(PatternProblem problem) {
    return problem.binTypes().stream().filter(type -> type.most() > 0).count() > 1
        || problem.items().stream().anyMatch(item -> item.penalty() > 0);
  }

  /**
   * Values lie close together here, so a depth-first search would spend its time proving the best
   * packing of a subtree that a better one elsewhere prunes.
   */
  static Pipeline over(Pipeline base) {
    return base.use(Kind.SEARCH, "best-bound")
        .use(Kind.REDUCTION, joined(base.ids(Kind.REDUCTION), List.of("pattern-mip")))
        .use(Kind.BRANCHING, joined(TOTALS, base.ids(Kind.BRANCHING)))
        .use(
            Kind.BOUND,
            joined(base.ids(Kind.BOUND), List.of("aggregate-knapsack", "rounding-problem")));
  }

  static String[] joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toArray(String[]::new);
  }
}
