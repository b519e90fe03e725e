package org.packwright.backend.commonsmath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.packwright.api.lp.LinearProgram.Outcome;
import org.packwright.api.lp.StopSignal;

/**
 * Solves a program's dual, and then the program over the columns that the dual leaves tight.
 * Commons Math can cycle or drift on degenerate programs, so a pair of solutions counts only if
 * they prove each other optimal; otherwise the next attempt pivots differently.
 */
final class TableauPair {
  private record Attempt(PivotSelectionRule rule, double epsilon, double smallestPivot) {}

  private static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(PivotSelectionRule.DANTZIG, 1e-9, 1e-9),
          new Attempt(PivotSelectionRule.DANTZIG, 1e-7, 1e-6),
          new Attempt(PivotSelectionRule.BLAND, 1e-9, 1e-7));
  private static final long MOST_CELLS = 20_000_000;
  private static final int PIVOTS_PER_LINE = 20;
  private static final int ULPS = 10;
  private static final double TOLERANCE = 1e-7;

  private final double[][] columns;
  private final double[] costs;
  private final double[] demands;
  private final StopSignal stop;
  private double[] primal = {};
  private double[] dual = {};
  private long pivots;

  TableauPair(StandardForm form, StopSignal stop) {
    columns = form.matrix();
    costs = form.costs();
    demands = form.demands();
    this.stop = stop;
  }

  /** Whether the dense tableaux are of a size worth trying. */
  static boolean fits(StandardForm form) {
    long lines = (long) form.width() + form.height();
    return lines * lines <= MOST_CELLS;
  }

  Outcome solve() {
    Outcome outcome = Outcome.FAILED;
    for (Attempt attempt : ATTEMPTS) {
      try {
        dual = solveDual(attempt);
        if (solvePrimal(attempt)) {
          return Outcome.OPTIMAL;
        }
      } catch (UnboundedSolutionException e) {
        outcome = Outcome.INFEASIBLE;
      } catch (NoFeasibleSolutionException e) {
        outcome = Outcome.UNBOUNDED;
      } catch (TooManyIterationsException e) {
        // It cycles; the next attempt takes another path.
      } catch (CancellationException e) {
        return Outcome.STOPPED;
      }
    }
    return outcome;
  }

  double[] primal() {
    return primal;
  }

  double[] dual() {
    return dual;
  }

  long iterations() {
    return pivots;
  }

  private double[] solveDual(Attempt attempt) {
    List<LinearConstraint> constraints =
        IntStream.range(0, costs.length)
            .mapToObj(j -> new LinearConstraint(columns[j], Relationship.LEQ, costs[j]))
            .toList();
    return optimise(GoalType.MAXIMIZE, demands, constraints, attempt);
  }

  private boolean solvePrimal(Attempt attempt) {
    int[] tight =
        IntStream.range(0, costs.length)
            .filter(j -> !exceeds(costs[j], dot(columns[j], dual)))
            .toArray();
    primal = new double[costs.length];
    if (tight.length > 0) {
      List<LinearConstraint> constraints = new ArrayList<>();
      for (int i = 0; i < demands.length; i++) {
        // Negated, a row without demand needs no artificial variable.
        constraints.add(
            new LinearConstraint(negatedRow(i, tight), Relationship.LEQ, 0 - demands[i]));
      }
      try {
        double[] found =
            optimise(
                GoalType.MINIMIZE,
                IntStream.of(tight).mapToDouble(j -> costs[j]).toArray(),
                constraints,
                attempt);
        for (int k = 0; k < tight.length; k++) {
          primal[tight[k]] = found[k];
        }
      } catch (NoFeasibleSolutionException | UnboundedSolutionException e) {
        return false;
      }
    }
    return proveEachOther();
  }

  private double[] negatedRow(int row, int[] chosen) {
    return IntStream.of(chosen).mapToDouble(j -> -columns[j][row]).toArray();
  }

  private boolean proveEachOther() {
    int[] all = IntStream.range(0, costs.length).toArray();
    return IntStream.of(all).noneMatch(j -> exceeds(dot(columns[j], dual), costs[j]))
        && IntStream.range(0, demands.length)
            .noneMatch(i -> exceeds(demands[i], -dot(negatedRow(i, all), primal)))
        && !exceeds(dot(costs, primal), dot(demands, dual));
  }

  private double[] optimise(
      GoalType goal, double[] objective, List<LinearConstraint> constraints, Attempt attempt) {
    SimplexSolver solver =
        new SimplexSolver(attempt.epsilon(), ULPS, attempt.smallestPivot()) {
          @Override
          protected void incrementIterationCount() {
            if (stop.shouldStop()) {
              throw new CancellationException();
            }
            pivots++;
            super.incrementIterationCount();
          }
        };
    double[] point =
        solver
            .optimize(
                new LinearObjectiveFunction(objective, 0),
                new LinearConstraintSet(constraints),
                goal,
                new NonNegativeConstraint(true),
                attempt.rule(),
                new MaxIter(PIVOTS_PER_LINE * (objective.length + constraints.size())))
            .getPoint();
    return Arrays.stream(point).map(value -> Math.max(0, value)).toArray();
  }

  private static boolean exceeds(double value, double limit) {
    return !(value <= limit + TOLERANCE * (1 + Math.abs(limit)));
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }
}
