package org.packwright.ui.teaching;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.LayoutRule;
import org.packwright.api.model.Requirement;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingResult;

/**
 * A pricer that waits for the student. Patterns are checked against the node, so it honours
 * everything.
 */
record StudentPricer(Guide guide, SolutionWatcher watcher) implements Pricer {
  static final String ID = "student";

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(ID, "Asks the student for a pattern.").honouring(Requirement.class);
  }

  @Override
  public Worker start(Context context) {
    return pricing -> {
      // A student can choose items, but cannot place them.
      if (!guide.studentPrices()
          || pricing.problem().restrictions().stream().anyMatch(LayoutRule.class::isInstance)) {
        return PricingResult.heuristic(List.of());
      }
      Question.Pricing question =
          new Question.Pricing(
              pricing, watcher.solutionOf(pricing.problem()), new CompletableFuture<>());
      return PricingResult.heuristic(
          guide.await(question, question.answer(), context).orElse(List.of()));
    };
  }
}
