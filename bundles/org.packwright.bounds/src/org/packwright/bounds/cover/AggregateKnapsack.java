package org.packwright.bounds.cover;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.BinType;
import org.packwright.api.model.PatternProblem;

/**
 * The cheapest bins and optional items whose volumes balance, on the resource that costs most.
 *
 * @param bound a lower bound on the problem, which is the optimum of this relaxation unless the
 *     effort ran out; {@code Long.MAX_VALUE} if it has no solution
 * @param bins how many of each type are chosen
 * @param skipped how many copies of each class are left out
 */
public record AggregateKnapsack(long bound, long[] bins, long[] skipped) {
  private static final long EFFORT = 20_000_000;

  /** What a subproblem is charged at least. */
  private static final long OVERHEAD = 10_000;

  /** Solves the relaxation of a problem to which {@link CoveringKnapsack} has no objection. */
  public static AggregateKnapsack of(PatternProblem problem) {
    return IntStream.range(0, problem.dimensions())
        .mapToObj(resource ->
            withinMaxBins(problem, resource, new long[] {EFFORT / problem.dimensions()}))
        .max(Comparator.comparingLong(AggregateKnapsack::bound))
        .orElseThrow();
  }

  /** A choice with too many bins in all must give way to one with fewer of some type. */
  private static AggregateKnapsack withinMaxBins(
      PatternProblem problem, int resource, long[] effort) {
    AggregateKnapsack relaxed = solve(problem, resource, effort);
    if (effort[0] <= 0 || LongStream.of(relaxed.bins).sum() <= problem.maxBins()) {
      return relaxed;
    }
    AggregateKnapsack best = new AggregateKnapsack(Long.MAX_VALUE, relaxed.bins, relaxed.skipped);
    PatternProblem rest = problem;
    for (int t = 0;
        t < relaxed.bins.length
            && CoveringKnapsack.spareBins(rest) >= 0
            && best.bound > relaxed.bound;
        t++) {
      if (relaxed.bins[t] > problem.binType(t).least()) {
        AggregateKnapsack fewer =
            withinMaxBins(rest.with(new BinLimits(t, 0, relaxed.bins[t] - 1)), resource, effort);
        best = fewer.bound < best.bound ? fewer : best;
        rest = rest.with(new BinLimits(t, relaxed.bins[t], BinType.UNLIMITED));
      }
    }
    return new AggregateKnapsack(Math.max(best.bound, relaxed.bound), best.bins, best.skipped);
  }

  private static AggregateKnapsack solve(PatternProblem problem, int resource, long[] effort) {
    CoreDynamicProgram.Outcome outcome =
        CoreDynamicProgram.solve(CoveringKnapsack.of(problem, resource), effort[0]);
    effort[0] -= OVERHEAD + outcome.spent() + problem.items().size();
    long[] bins = problem.binTypes().stream().mapToLong(BinType::least).toArray();
    long[] skipped = new long[problem.items().size()];
    outcome
        .bought()
        .forEach((offer, count) -> (offer.isBin() ? bins : skipped)[offer.source()] += count);
    return new AggregateKnapsack(outcome.bound(), bins, skipped);
  }
}
