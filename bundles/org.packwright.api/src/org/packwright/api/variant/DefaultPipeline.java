package org.packwright.api.variant;

import java.util.ArrayList;
import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;

/** The pipeline that a problem gets unless its variant or the user chooses otherwise. */
final class DefaultPipeline {
  /** From so many copies a class, an order counts as cutting stock. */
  private static final double MANY_COPIES = 4;

  /** From so many classes, the root takes most of the time and dual inequalities shorten it. */
  private static final int MANY_CLASSES = 300;

  private DefaultPipeline() {}

  static Pipeline of(PatternProblem problem) {
    Pipeline pipeline =
        isClassic(problem) && !RulePipeline.suits(problem)
            ? withMoreCuts(classic(problem), problem)
            : classic(problem);
    pipeline = GeneralizedPipeline.suits(problem) ? GeneralizedPipeline.over(pipeline) : pipeline;
    if (problem.dimensions() > 1 && RuleRestriction.of(problem).isEmpty()) {
      return VectorPipeline.over(pipeline, problem);
    }
    return RulePipeline.suits(problem) ? RulePipeline.over(pipeline, problem) : pipeline;
  }

  private static Pipeline classic(PatternProblem problem) {
    return Pipeline.DEFAULT
        .use(Kind.SOLVER, "branch-and-price")
        .use(Kind.BOUND, "continuous", "martello-toth", "dual-feasible", "rounding-problem")
        .use(Kind.HEURISTIC, heuristics(problem))
        .use(Kind.PRICER, "knapsack-table")
        .use(Kind.STABILIZER, stabilizers(problem))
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
        .use(Kind.MIP, "highs", "scip")
        .set("diving", "noise", 0.1);
  }

  /**
   * With many classes and full bins, the LP's value stands still for many rounds before the cuts
   * prune.
   */
  private static Pipeline withMoreCuts(Pipeline base, PatternProblem problem) {
    Pipeline more = base.use(Kind.CUTS, "rank-1", "zero-half");
    return problem.items().size() < MANY_CLASSES
        ? more
        : more.set("rank-1", "rows", 4)
            .set("rank-1", "root-rounds", 40)
            .set("rank-1", "node-rounds", 4);
  }

  /** Branching on pairs moves one copy at a time, so in cutting stock a MIP backs up the dive. */
  private static String[] heuristics(PatternProblem problem) {
    List<String> ids =
        new ArrayList<>(List.of("best-fit", "minimum-slack", "lp-rounding", "diving"));
    if (isClassic(problem)) {
      ids.add(2, "random-fill");
      ids.add("exact-cover");
    }
    double copies = problem.items().stream().mapToDouble(ItemClass::count).average().orElse(0);
    if (copies >= MANY_COPIES && isClassic(problem)) {
      ids.add("column-mip");
    }
    return ids.toArray(String[]::new);
  }

  private static String[] stabilizers(PatternProblem problem) {
    return problem.items().size() >= MANY_CLASSES && isClassic(problem)
        ? new String[] {"smoothing", "dual-inequalities"}
        : new String[] {"smoothing"};
  }

  private static boolean isClassic(PatternProblem problem) {
    return problem.dimensions() == 1 && !GeneralizedPipeline.suits(problem);
  }
}
