package org.packwright.api.variant;

import java.util.List;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;

/** What changes in the default pipeline when a problem has conflicts, restrictions or a rule. */
final class RulePipeline {
  private RulePipeline() {}

  static boolean suits(PatternProblem problem) {
    return !problem.requirements().isEmpty();
  }

  static Pipeline over(Pipeline base, PatternProblem problem) {
    Pipeline searching =
        base.use(
                Kind.HEURISTIC,
                "best-fit",
                "minimum-slack",
                "overload-search",
                "lp-rounding",
                "diving")
            .set("overload-search", "effort", 30);
    if (RuleRestriction.of(problem).isEmpty()) {
      return searching;
    }
    return searching
        .use(Kind.BOUND, GeneralizedPipeline.joined(base.ids(Kind.BOUND), List.of("rule-volume")))
        .use(Kind.PRICER, "rule-table")
        .use(Kind.CUTS, "rule-capacity", "rank-1")
        .use(
            Kind.BRANCHING,
            "total-cost",
            "bin-count",
            "state-changes",
            "ryan-foster",
            "vanderbeck");
  }
}
