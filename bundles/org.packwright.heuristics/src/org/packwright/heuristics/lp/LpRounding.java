package org.packwright.heuristics.lp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.heuristics.constructive.ResidualFit;

/** The heuristic {@code lp-rounding}. */
@Component
public final class LpRounding implements Heuristic {
  private static final Parameter<Double> THRESHOLD =
      Parameter.number(
          "threshold",
          0.5,
          0,
          1,
          "A column is rounded up if its fractional part is above this and its items are still wanted.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "lp-rounding",
              "Rounds the LP solutions of pricing rounds that could beat the best packing, and packs what is left by best fit; after long failure, only every fifth.")
          .citing("da Silva and Schouery, arXiv 2308.03595")
          .with(THRESHOLD);

  /** Deep in a tree it seldom succeeds, so after long failure it takes only one round in a few. */
  private static final int LONGEST_INTERVAL = 5;

  private static final int FAILURES_PER_INTERVAL = 50;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    double threshold = context.settings().get(THRESHOLD);
    PatternProblem root = context.root();
    return new Worker() {
      private @Nullable ResidualFit fit;
      private int failures;
      private int rounds;

      @Override
      public Set<Moment> moments() {
        return EnumSet.of(Moment.ROUND);
      }

      @Override
      public void afterRound(PatternProblem problem, List<Node.Share> solution) {
        int interval = Math.min(LONGEST_INTERVAL, 1 + failures / FAILURES_PER_INTERVAL);
        if (++rounds % interval == 0
            && binCost(problem, solution) <= context.cutoff() - 1 + Node.TOLERANCE) {
          fit = fit == null ? new ResidualFit(root) : fit;
          boolean improved =
              fit.complete(round(root, problem, solution, threshold), context)
                  .filter(found -> binCost(root, found) < context.cutoff())
                  .map(context::offer)
                  .orElse(false);
          failures = improved ? 0 : failures + 1;
        }
      }
    };
  }

  private static double binCost(PatternProblem problem, List<Node.Share> solution) {
    Measure objective = problem.objective().measure();
    double cost = problem.fixedValue(objective);
    for (Node.Share share : solution) {
      cost += share.value() * problem.valueOf(objective.term(), share.column());
    }
    return cost;
  }

  private static long binCost(PatternProblem root, Packing packing) {
    return packing.bins().entrySet().stream()
        .mapToLong(
            bins -> bins.getValue() * root.objective().measure().term().valueOf(bins.getKey()))
        .sum();
  }

  /** The whole parts, and one more of each strong column that holds nothing packed already. */
  private static Packing round(
      PatternProblem root, PatternProblem problem, List<Node.Share> solution, double threshold) {
    Map<Column, Long> bins = new LinkedHashMap<>(problem.fixed().bins());
    List<Node.Share> fractions = new ArrayList<>();
    for (Node.Share share : solution) {
      long whole = (long) (share.value() + Node.TOLERANCE);
      if (whole > 0) {
        bins.merge(problem.expand(share.column()), whole, Long::sum);
      }
      if (share.value() - whole > threshold) {
        fractions.add(new Node.Share(problem.expand(share.column()), share.value() - whole));
      }
    }
    fractions.sort(Comparator.comparingDouble(share -> -share.value()));
    long[] packed = new Packing(bins).packed(root.items().size());
    long[] used = new long[root.binTypes().size()];
    bins.forEach((column, count) -> used[column.binType()] += count);
    for (Node.Share share : fractions) {
      Column column = share.column();
      if (used[column.binType()] < root.binType(column.binType()).most()
          && IntStream.range(0, column.size())
              .allMatch(k ->
                  packed[column.item(k)] + column.count(k) <= root.item(column.item(k)).count())) {
        bins.merge(column, 1L, Long::sum);
        used[column.binType()]++;
        IntStream.range(0, column.size()).forEach(k -> packed[column.item(k)] += column.count(k));
      }
    }
    return new Packing(bins);
  }
}
