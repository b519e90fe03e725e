package org.packwright.bounds;

import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;

/** A bound that only lifts others, by a function that is worked out once for each node. */
final class RoundingWorker implements Bound.Worker {
  private final Context context;
  private final Function<PatternProblem, LongUnaryOperator> preparation;
  private @Nullable PatternProblem prepared;
  private LongUnaryOperator lift = LongUnaryOperator.identity();

  RoundingWorker(Context context, Function<PatternProblem, LongUnaryOperator> preparation) {
    this.context = context;
    this.preparation = preparation;
  }

  @Override
  public long bound(PatternProblem problem) {
    return StockCapacity.feasible(roundUp(problem, context.bound()));
  }

  @Override
  public long roundUp(PatternProblem node, long bound) {
    if (bound == Long.MIN_VALUE || bound == Long.MAX_VALUE) {
      return bound;
    }
    if (!node.equals(prepared)) {
      prepared = node;
      lift = preparation.apply(node);
    }
    return lift.applyAsLong(bound);
  }

  /** Rounds up to the base plus a multiple of the step; with step 0, the base is the only value. */
  static LongUnaryOperator toMultiples(long base, long step) {
    if (step == 0) {
      return bound -> bound <= base ? base : Long.MAX_VALUE;
    }
    return bound -> {
      long rise = Math.floorMod(Math.floorMod(base, step) - Math.floorMod(bound, step), step);
      return bound > Long.MAX_VALUE - rise ? Long.MAX_VALUE : bound + rise;
    };
  }
}
