package org.packwright.engine.master;

import java.util.Collections;
import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.model.Term;

/**
 * Limits the number of bins in the packings that a bound must hold for. Empty bins beyond the least
 * counts never help, so they are not among them.
 */
final class BinCountLimit {
  /** The most bins. */
  final long most;

  /** What the cheapest bin costs, or 0 if that is unknown. */
  final long leastCost;

  /** The most that such a packing can cost, fixed bins included; it may be infinite. */
  final double mostCost;

  BinCountLimit(MasterRows rows, PatternProblem root) {
    PatternProblem problem = rows.problem;
    double limit =
        problem.items().stream().mapToDouble(ItemClass::count).sum()
            + root.binTypes().stream().mapToDouble(BinType::least).sum()
            + root.rows().stream().mapToDouble(BinCountLimit::binsCalledFor).sum();
    limit =
        Math.min(
            limit,
            Math.min(
                problem.maxBins(), problem.binTypes().stream().mapToDouble(BinType::most).sum()));
    for (int side = 0; side < rows.sides.size(); side++) {
      long perBin = leastPerBin(rows.term(side));
      if (perBin > 0) {
        limit = Math.min(limit, rows.upper[rows.firstSide + side] / perBin);
      }
    }
    most = (long) Math.max(0, limit < 0x1p52 ? limit : Math.nextUp(limit) * 1.001);
    Measure objective = problem.objective().measure();
    leastCost = leastPerBin(objective.term());
    double dearest =
        IntStream.range(0, problem.binTypes().size())
            .mapToDouble(type ->
                problem.binCost(type).stream()
                    .asDoubleStream()
                    .findAny()
                    .orElse(Double.POSITIVE_INFINITY))
            .max()
            .orElseThrow();
    mostCost =
        problem.fixedValue(objective)
            + (most == 0 ? 0 : most * Math.max(0, dearest))
            + problem.items().stream().mapToDouble(objective::ifSkipped).sum();
  }

  /** A row on the number of bins of several types is a least count too. */
  private static long binsCalledFor(Row row) {
    boolean countsBins =
        row.measure().term() instanceof LinearTerm term
            && term.perItem().isEmpty()
            && term.perBin().stream().allMatch(amount -> amount == 0 || amount == 1);
    return countsBins ? Math.max(0, row.lower()) : 0;
  }

  private static long leastPerBin(Term term) {
    if (term instanceof LinearTerm linear) {
      return linear.perItem().stream().anyMatch(entry -> entry.amount() < 0)
          ? 0
          : Math.max(0, Collections.min(linear.perBin()));
    }
    return Math.max(0, term.least());
  }
}
