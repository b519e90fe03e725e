package org.packwright.bounds;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.bounds.cover.CoveringKnapsack;
import org.packwright.bounds.cover.VolumeOffer;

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
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "rounding-problem",
              "Lifts every node's bound to the next value that whole bins within their limits and optional items can add up to, with volume enough for the items.")
          .citing(Citations.BALDI_2014)
          .with(VALUES);

  /** With more offers than this, nearly every multiple of the divisor can be made. */
  private static final int MOST_OFFERS = 32;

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
    return new RoundingWorker(
        context, node -> lift(CoveringKnapsack.of(node, 0), context.cutoff(), limit));
  }

  private static LongUnaryOperator lift(CoveringKnapsack cover, long cutoff, int limit) {
    long step = cover.step();
    LongUnaryOperator divisor = RoundingWorker.toMultiples(cover.paid(), step);
    if (cover.offers().size() > MOST_OFFERS) {
      return divisor;
    }
    if (step == 0 || cover.offers().size() == 1) {
      long least = cover.continuousBound();
      return bound -> divisor.applyAsLong(Math.max(bound, least));
    }
    double everything =
        cover.offers().stream().mapToDouble(offer -> (double) offer.cost() * offer.count()).sum();
    boolean complete = everything < 0x1p52 && everything < cutoff - cover.paid();
    long horizon = complete ? (long) everything : cutoff - cover.paid() - 1;
    double combinations = 1;
    for (VolumeOffer offer : cover.offers()) {
      combinations *= offer.cost() == 0 ? 1 : 1.0 + Math.min(offer.count(), horizon / offer.cost());
    }
    if (horizon < 0
        || horizon > 1L << 60
        || Math.min(combinations, (double) horizon / step) > limit) {
      return divisor;
    }
    long[] values = ReachableCosts.upTo(cover, horizon);
    return bound -> {
      int at = Arrays.binarySearch(values, bound);
      int next = at >= 0 ? at : -at - 1;
      if (next < values.length) {
        return values[next];
      }
      return complete ? Long.MAX_VALUE : divisor.applyAsLong(Math.max(bound, cutoff));
    };
  }
}
