package org.packwright.testkit;

import java.util.List;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Reduction;

/** The checks of heuristics, cuts and reductions. */
final class NodeChecks {
  private static final int ROWS_A_ROUND = 8;
  private static final int CUT_ROUNDS = 2;

  private NodeChecks() {}

  /** Whatever a heuristic offers is checked by {@link Trial#offer}. */
  static void heuristic(Trial trial, Heuristic heuristic) {
    if (trial.dice().nextBoolean()) {
      trial.drawCutoff();
    }
    Heuristic.Worker worker = heuristic.start(trial);
    worker.construct(trial.root());
    List<PatternProblem> path = trial.path();
    // Success at the root would close the nodes below it, so they sometimes come first.
    for (PatternProblem problem : trial.dice().nextBoolean() ? path : path.reversed()) {
      trial.atNode(
          problem,
          node -> {
            worker.afterRound(node.problem(), node.solution());
            worker.atNode(node);
          });
    }
  }

  static void cuts(Trial trial, CutSeparator separator) {
    CutSeparator.Worker worker = separator.start(trial);
    trial.path().forEach(problem -> cut(trial, separator, worker, problem, 0));
  }

  private static void cut(
      Trial trial,
      CutSeparator separator,
      CutSeparator.Worker worker,
      PatternProblem problem,
      int round) {
    trial.atNode(
        problem,
        node -> {
          List<Row> rows = worker.separate(node, round);
          for (int k = 0; k < rows.size(); k += Math.ceilDiv(rows.size(), ROWS_A_ROUND)) {
            Declarations.check(trial, separator, node.problem(), rows.get(k));
            checkCut(trial, node, rows.get(k));
          }
          if (!rows.isEmpty() && round + 1 < CUT_ROUNDS) {
            cut(trial, separator, worker, node.problem().with(rows), round + 1);
          }
        });
  }

  private static void checkCut(Trial trial, Node node, Row row) {
    PatternProblem problem = node.problem();
    String cut = "its cut \"" + row.describe(problem) + "\"";
    for (Packing packing : trial.belowCutoff(problem)) {
      long value = problem.valueOf(row.measure(), packing);
      if (value < row.lower() || value > row.upper()) {
        throw trial.violation(
            cut + " excludes the packing " + Words.of(problem, packing) + ", which has " + value);
      }
    }
    if (!BranchingCheck.outside(node.valueOf(row.measure()), row.lower(), row.upper())) {
      throw trial.violation(cut + " is not violated\n" + Words.solution(node));
    }
    trial.answered();
  }

  static void reduction(Trial trial, Reduction reduction) {
    trial.drawCutoff();
    Reduction.Worker worker = reduction.start(trial);
    for (PatternProblem problem : trial.path()) {
      List<Tightening> early = worker.beforeLp(trial.asking(problem));
      checkTightenings(trial, problem, early);
      trial.atNode(
          problem.with(early),
          node -> {
            checkTightenings(trial, problem, worker.afterLp(node));
            if (worker.settles(node)) {
              for (Packing packing : trial.belowCutoff(problem)) {
                throw trial.violation(
                    "it says that nothing below the cutoff is left, but there is "
                        + Words.of(problem, packing));
              }
              trial.answered();
            }
          });
    }
  }

  private static void checkTightenings(
      Trial trial, PatternProblem problem, List<Tightening> tightenings) {
    for (Tightening tightening : tightenings) {
      for (Packing packing : trial.belowCutoff(problem)) {
        if (!packing.bins().keySet().stream().map(problem::expand).allMatch(tightening::admits)) {
          throw trial.violation(
              "its tightening \""
                  + tightening.describe(problem)
                  + "\" excludes the packing "
                  + Words.of(problem, packing)
                  + " of value "
                  + Oracle.value(problem, packing));
        }
      }
      trial.answered();
    }
  }
}
