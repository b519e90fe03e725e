package org.packwright.heuristics.lp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;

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
              "Rounds the LP solution of each pricing round that could beat the best packing, and packs what is left by best fit.")
          .citing("da Silva and Schouery, arXiv 2308.03595")
          .with(THRESHOLD);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    double threshold = context.settings().get(THRESHOLD);
    ResidualPacking.Order order = new ResidualPacking.Order(context.root());
    return new Worker() {
      @Override
      public Set<Moment> moments() {
        return EnumSet.of(Moment.ROUND);
      }

      @Override
      public void afterRound(PatternProblem problem, List<Node.Share> solution) {
        if (binCost(problem, solution) <= context.cutoff() - 1 + Node.TOLERANCE) {
          round(
                  problem,
                  solution,
                  threshold,
                  new ResidualPacking(context.root(), order),
                  context.cutoff())
              .ifPresent(context::offer);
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

  private static Optional<Packing> round(
      PatternProblem problem,
      List<Node.Share> solution,
      double threshold,
      ResidualPacking remainder,
      long cutoff) {
    problem.fixed().bins().forEach(remainder::use);
    List<Node.Share> fractions = new ArrayList<>();
    for (Node.Share share : solution) {
      long whole = (long) (share.value() + Node.TOLERANCE);
      if (whole > 0) {
        remainder.use(problem.expand(share.column()), whole);
      }
      if (share.value() - whole > threshold) {
        fractions.add(new Node.Share(problem.expand(share.column()), share.value() - whole));
      }
    }
    fractions.sort(Comparator.comparingDouble(share -> -share.value()));
    for (Node.Share share : fractions) {
      if (remainder.wants(share.column())) {
        remainder.use(share.column(), 1);
      }
    }
    return remainder.complete(cutoff);
  }
}
