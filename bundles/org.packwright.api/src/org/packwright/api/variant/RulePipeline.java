package org.packwright.api.variant;

import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;

/** What changes in the default pipeline when a problem has conflicts, restrictions or a rule. */
final class RulePipeline {
  private static final String SEARCH = "overload-search";

  private RulePipeline() {}

  static boolean suits(PatternProblem problem) {
    return !problem.requirements().isEmpty();
  }

  static Pipeline over(Pipeline base, PatternProblem problem) {
    // The search saves bins, which is only a start where the rule has costs of its own.
    boolean stepsCost = problem.binCost(0).isEmpty();
    Pipeline pipeline =
        base.use(Kind.HEURISTIC, "best-fit", SEARCH, "lp-rounding", "diving")
            .set(SEARCH, "effort", stepsCost ? 1 : 10)
            .set(SEARCH, "lp-effort", stepsCost ? 10 : 30)
            .set(SEARCH, "root-effort", stepsCost ? 0 : 50)
            .set(SEARCH, "node-effort", stepsCost ? 0 : 10);
    if (RuleRestriction.of(problem).isEmpty()) {
      return pipeline;
    }
    pipeline =
        pipeline
            .use(
                Kind.BOUND,
                GeneralizedPipeline.joined(base.ids(Kind.BOUND), List.of("rule-volume")))
            .use(Kind.PRICER, "rule-table")
            .set("rule-table", "columns", Math.clamp(problem.items().size() / 2, 200, 2000))
            .use(Kind.CUTS, "rule-capacity", "rank-1")
            .use(
                Kind.BRANCHING,
                GeneralizedPipeline.joined(
                    List.of("total-cost", "bin-count", "state-changes"), base.ids(Kind.BRANCHING)));
    return stepsCost ? countingCosts(pipeline, problem) : countingBins(pipeline);
  }

  /** With many items a bin, rank-1 cuts only slow the pricer, and local search has much choice. */
  private static Pipeline countingCosts(Pipeline base, PatternProblem problem) {
    Pipeline pipeline = GeneralizedPipeline.over(base).set("diving", "retries", 2);
    return VectorPipeline.itemsPerBin(problem) < VectorPipeline.MANY_ITEMS
        ? pipeline
        : pipeline.use(Kind.CUTS, "rule-capacity").set(SEARCH, "lp-effort", 200);
  }

  /**
   * The gap is one bin. A dive that retries its steps closes it from above, and a few well chosen
   * branchings on the bins opened so far from below.
   */
  private static Pipeline countingBins(Pipeline base) {
    return base.use(Kind.SELECTION, "strong-branching")
        .set("strong-branching", "candidates", 8)
        .set("strong-branching", "finalists", 1)
        .set("state-changes", "cumulative", true)
        .set("diving", "retries", 8)
        .set("diving", "share", 3);
  }
}
