package org.packwright.ui.teaching;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.packwright.api.model.Column;
import org.packwright.api.solve.PricingProblem;

/** What a guided run waits for. The solver's thread asks, and the UI thread answers. */
sealed interface StudentPrompt {
  /** A pattern of negative reduced cost, or none to leave it to the pipeline's pricers. */
  record Pricing(PricingProblem pricing, CompletableFuture<List<Column>> answer)
      implements StudentPrompt {}

  /** One of some ways to split a node, each in words. */
  record Splitting(
      double lpValue,
      List<String> fractional,
      List<String> options,
      CompletableFuture<Integer> answer)
      implements StudentPrompt {}
}
