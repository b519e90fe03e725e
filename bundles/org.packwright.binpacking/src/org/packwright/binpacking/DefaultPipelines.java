package org.packwright.binpacking;

import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.PatternProblem;

/** The pipelines that bin packing problems get unless the user chooses otherwise. */
final class DefaultPipelines {
  private DefaultPipelines() {}

  static Pipeline of(PatternProblem problem) {
    return Pipeline.DEFAULT
        .use(Kind.SOLVER, "branch-and-price")
        .use(Kind.BOUND, "continuous", "martello-toth", "dual-feasible", "rounding-problem")
        .use(Kind.HEURISTIC, "best-fit", "minimum-slack", "lp-rounding", "diving")
        .use(Kind.PRICER, problem.dimensions() == 1 ? "knapsack-table" : "branch-and-bound")
        .use(Kind.STABILIZER, "smoothing")
        .use(
            Kind.BRANCHING,
            "total-cost",
            "bin-count",
            "unpacked-items",
            "ryan-foster",
            "vanderbeck")
        .use(Kind.CUTS, "rank-1")
        .use(Kind.REDUCTION, "waste-limit")
        .use(Kind.SELECTION, "history")
        .use(Kind.SEARCH, "depth-first")
        .use(Kind.LP, "clp", "highs", "soplex", "commons-math")
        .use(Kind.MIP, "highs", "scip");
  }
}
