package org.packwright.bounds;

import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.CoveringKnapsack;
import org.packwright.bounds.cover.ReachableCosts;

/** The bound {@code rounding-problem}. */
@Component
public final class RoundingProblemBound implements Bound {
  private static final Parameter<Integer> VALUES =
      Parameter.integer(
          "values",
          2000,
          1,
          1_000_000,
          "The most objective values that are listed for a node. Where there are more, they lie so close that their common divisor is used instead.");
  private static final Parameter<Integer> KINDS =
      Parameter.integer(
          "kinds",
          32,
          1,
          Integer.MAX_VALUE,
          "The most kinds of bins and optional items for which values are listed. With more, nearly every multiple of the divisor can be made, and that is used instead.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "rounding-problem",
              "Lifts every node's bound to the next value that whole bins within their limits and optional items can add up to, with volume enough for the items.")
          .citing(Citations.BALDI_2014)
          .with(VALUES, KINDS);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return CoveringKnapsack.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    int limit = context.settings().get(VALUES);
    int kinds = context.settings().get(KINDS);
    return new RoundingWorker(
        context, node -> lift(CoveringKnapsack.of(node, 0), context.cutoff(), limit, kinds));
  }

  private static LongUnaryOperator lift(CoveringKnapsack cover, long cutoff, int limit, int kinds) {
    long step = cover.step();
    LongUnaryOperator divisor = RoundingWorker.toMultiples(cover.paid(), step);
    if (cover.offers().size() > kinds) {
      return divisor;
    }
    if (step == 0 || cover.offers().size() == 1) {
      long least = cover.continuousBound();
      return bound -> divisor.applyAsLong(Math.max(bound, least));
    }
    return ReachableCosts.below(cover, cutoff, limit)
        .map(values -> (LongUnaryOperator) bound -> divisor.applyAsLong(values.next(bound)))
        .orElse(divisor);
  }
}
