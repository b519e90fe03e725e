package org.packwright.reductions;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.MaximumLoad;
import org.packwright.api.model.MinimumLoad;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Reduction;

/** The reduction {@code waste-limit}. */
@Component
public final class WasteLimit implements Reduction {
  private static final Parameter<Double> UP_TO =
      Parameter.number(
          "up-to",
          0.1,
          0,
          1,
          "The limit is imposed only once it allows less than this share of a bin to stay empty.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "waste-limit",
              "Rules out the patterns that waste more than a whole improving packing may waste.")
          .citing("da Silva and Schouery, arXiv 2308.03595")
          .with(UP_TO);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    if (problem.dimensions() > 1) {
      return Optional.of("it needs a single resource");
    }
    boolean priced =
        IntStream.range(0, problem.binTypes().size())
            .allMatch(type ->
                problem.binCost(type).orElse(0) > 0 && problem.binType(type).capacity()[0] > 0);
    return priced || leastLoadOfEarningBins(problem) > 0
        ? Optional.empty()
        : Optional.of("it needs a positive cost and capacity for each bin type");
  }

  @Override
  public Worker start(Context context) {
    double upTo = context.settings().get(UP_TO);
    long[] sizes = context.root().items().stream().mapToLong(item -> item.size()[0]).toArray();
    long leastLoad = leastLoadOfEarningBins(context.root());
    return new Worker() {
      @Override
      public List<Tightening> beforeLp(PatternProblem problem) {
        if (context.cutoff() == Long.MAX_VALUE) {
          return List.of();
        }
        if (leastLoad > 0) {
          return mostLoad(problem, context.cutoff(), leastLoad, sizes, upTo);
        }
        long[] loads =
            leastLoads(
                problem, context.cutoff() - 1 - problem.fixedValue(problem.objective().measure()));
        boolean tight =
            IntStream.range(0, loads.length)
                .anyMatch(type -> loads[type] >= (1 - upTo) * problem.binType(type).capacity()[0]);
        boolean known =
            problem.restrictions().stream()
                .anyMatch(
                    rule -> rule instanceof MinimumLoad old && Arrays.equals(old.byType(), loads));
        return tight && !known ? List.of(new MinimumLoad(loads, sizes)) : List.of();
      }
    };
  }

  /**
   * Let the best buy cost c for capacity W. Every bin costs at least c / W for each unit of its
   * load, and what it costs beyond that comes out of one budget for the whole packing. All amounts
   * are multiplied by W.
   */
  private static long[] leastLoads(PatternProblem problem, long mostCost) {
    int bestBuy = 0;
    for (int type = 1; type < problem.binTypes().size(); type++) {
      bestBuy =
          cost(problem, type)
                      .multiply(capacity(problem, bestBuy))
                      .compareTo(cost(problem, bestBuy).multiply(capacity(problem, type)))
                  < 0
              ? type
              : bestBuy;
    }
    BigInteger cost = cost(problem, bestBuy);
    BigInteger capacity = capacity(problem, bestBuy);
    BigInteger budget = BigInteger.valueOf(mostCost).multiply(capacity);
    for (ItemClass item : problem.items()) {
      BigInteger room =
          item.count() == 0 ? BigInteger.ZERO : cost.multiply(BigInteger.valueOf(item.size()[0]));
      budget = budget.subtract(room.multiply(BigInteger.valueOf(item.required())));
      for (ItemClass.Tier tier : item.optional()) {
        BigInteger penalty =
            BigInteger.valueOf(problem.objective().measure().perSkipped(tier)).multiply(capacity);
        budget = budget.subtract(room.min(penalty).multiply(BigInteger.valueOf(tier.count())));
      }
    }
    long[] loads = new long[problem.binTypes().size()];
    for (int type = 0; type < loads.length; type++) {
      BigInteger least =
          cost(problem, type)
              .multiply(capacity)
              .subtract(budget)
              .add(cost)
              .subtract(BigInteger.ONE)
              .divide(cost);
      loads[type] =
          least
              .max(BigInteger.ZERO)
              .min(capacity(problem, type).add(BigInteger.ONE))
              .longValueExact();
    }
    return loads;
  }

  /** What a rule asks each bin to hold, in a problem whose one bin type earns; otherwise 0. */
  private static long leastLoadOfEarningBins(PatternProblem problem) {
    if (problem.binTypes().size() > 1 || problem.binCost(0).orElse(0) >= 0) {
      return 0;
    }
    return RuleRestriction.of(problem).map(RuleRestriction::leastSizes).orElse(0L);
  }

  /**
   * An improving packing has some least number of bins, and all but one of them need their least
   * load.
   */
  private static List<Tightening> mostLoad(
      PatternProblem problem, long cutoff, long leastLoad, long[] sizes, double upTo) {
    long missing = problem.fixedValue(problem.objective().measure()) - (cutoff - 1);
    long bins = Math.ceilDiv(missing, -problem.binCost(0).orElseThrow());
    double volume =
        problem.items().stream().mapToDouble(item -> (double) item.count() * item.size()[0]).sum();
    if (bins < 1 || Math.max(volume, (double) bins * leastLoad) >= 0x1p53) {
      return List.of();
    }
    long most = Math.max(0, (long) volume - (bins - 1) * leastLoad);
    boolean known =
        problem.restrictions().stream()
            .anyMatch(rule -> rule instanceof MaximumLoad old && old.load() == most);
    return known || most > (1 + upTo) * leastLoad
        ? List.of()
        : List.of(new MaximumLoad(most, sizes));
  }

  private static BigInteger cost(PatternProblem problem, int type) {
    return BigInteger.valueOf(problem.binCost(type).orElseThrow());
  }

  private static BigInteger capacity(PatternProblem problem, int type) {
    return BigInteger.valueOf(problem.binType(type).capacity()[0]);
  }
}
