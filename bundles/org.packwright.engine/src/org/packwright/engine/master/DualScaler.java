package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Row;
import org.packwright.api.model.Term;
import org.packwright.api.solve.PricingProblem;

/**
 * Turns a master's duals into integer prices. Any duals of the right signs give a valid bound, so
 * rounding them costs no safety.
 */
final class DualScaler {
  /** No sum that a pricer forms exceeds 2^52, so it is exact in a double too. */
  private static final int MAGNITUDE_BITS = 51;

  private static final double LP_TOLERANCE = 2e-9;
  private static final long ROUNDING_NOISE = 64;

  final MasterRows rows;
  final AuxiliaryVariables auxiliaries;
  final BinCountLimit bins;
  private final double costFactor;
  private final PatternProblem problem;

  /**
   * The largest coefficient that a pattern or a skipped item can have in each row, and in the
   * objective.
   */
  private final double[] reach;

  private final double costReach;

  DualScaler(RestrictedMaster master, PatternProblem root) {
    rows = master.rows;
    auxiliaries = master.auxiliaries;
    costFactor = master.costFactor;
    problem = rows.problem;
    bins = new BinCountLimit(rows, root);
    reach = new double[rows.count];
    Arrays.fill(reach, 1);
    for (int item = 0; item < rows.ofItem.length; item++) {
      for (int type = 0;
          type < rows.ofType.length && rows.ofItem[item] != MasterRows.NONE;
          type++) {
        reach[rows.ofItem[item]] =
            Math.max(reach[rows.ofItem[item]], problem.mostCopies(type, item));
      }
    }
    for (int side = 0; side < rows.sides.size(); side++) {
      reach[rows.firstSide + side] = reachOf(rows.term(side));
    }
    costReach = reachOf(problem.objective().measure().term());
  }

  private double reachOf(Term term) {
    return switch (term) {
      case LinearTerm linear ->
          linear.perBin().stream().mapToDouble(Math::abs).max().orElse(0)
              + linear.perItem().stream()
                  .mapToDouble(entry -> Math.abs(entry.amount()) * copiesOfOriginal(entry.item()))
                  .sum();
      case Rank1Term cut -> cut.items().stream().mapToDouble(this::copiesOfOriginal).sum();
      default -> Math.max(Math.abs((double) term.least()), Math.abs((double) term.most()));
    };
  }

  private double copiesOfOriginal(int item) {
    return (rows.ofItem[item] == MasterRows.NONE ? 0 : reach[rows.ofItem[item]])
        + 2.0 * problem.merges().size();
  }

  /**
   * Prices for duals in LP cost units; in the feasibility phase bins and skipped items cost
   * nothing.
   */
  IntegerDuals prices(double[] lpDuals, boolean feasibility) {
    double unit = feasibility ? 1 : costFactor;
    double[] duals = new double[rows.count];
    double magnitude = feasibility ? 1 : Math.max(1, costReach);
    for (int row = 0; row < duals.length; row++) {
      double dual = Double.isFinite(lpDuals[row]) ? lpDuals[row] / unit : 0;
      duals[row] =
          (dual > 0 ? rows.lower[row] == Row.NO_LOWER : rows.upper[row] == Row.NO_UPPER) ? 0 : dual;
      magnitude += Math.abs(duals[row]) * reach[row];
    }
    int bits = MAGNITUDE_BITS - Math.getExponent(magnitude);
    long scale = 1L << Math.max(0, bits);
    // Huge costs are not scaled at all, and duals shrink if even they could overflow.
    double factor = scale * Math.min(1, 0x1p60 / magnitude);
    long[] scaled = new long[duals.length];
    Arrays.setAll(scaled, row -> Math.round(duals[row] * factor));
    long threshold =
        -Math.max(scale == 1 ? 1 : ROUNDING_NOISE, (long) (LP_TOLERANCE * scale / unit));
    return new IntegerDuals(
        this, scaled, fold(scaled, feasibility ? 0 : scale, scale, threshold), feasibility);
  }

  private PricingProblem fold(long[] duals, long costWeight, long scale, long threshold) {
    long[] itemValues = new long[rows.ofItem.length];
    Arrays.setAll(
        itemValues, item -> rows.ofItem[item] == MasterRows.NONE ? 0 : duals[rows.ofItem[item]]);
    long[] binCosts = new long[rows.ofType.length];
    Arrays.setAll(
        binCosts,
        type ->
            -(rows.ofType[type] == MasterRows.NONE ? 0 : duals[rows.ofType[type]])
                - (rows.ofTotal == MasterRows.NONE ? 0 : duals[rows.ofTotal]));
    long[][] values = new long[binCosts.length][];
    Arrays.fill(values, itemValues);
    List<PricingProblem.Penalty> penalties = new ArrayList<>();
    for (int side = -1; side < rows.sides.size(); side++) {
      Term term = side < 0 ? problem.objective().measure().term() : rows.term(side);
      long weight = side < 0 ? costWeight : -duals[rows.firstSide + side];
      if (weight != 0 && term instanceof LinearTerm linear) {
        Arrays.setAll(binCosts, type -> binCosts[type] + weight * linear.perBin().get(type));
        linear.perItem().forEach(entry -> charge(entry, weight, values, itemValues));
      } else if (weight != 0) {
        penalties.add(new PricingProblem.Penalty(term, weight));
      }
    }
    return new PricingProblem(problem, binCosts, values, penalties, scale, threshold);
  }

  private void charge(LinearTerm.ItemAmount entry, long weight, long[][] values, long[] shared) {
    if (values[entry.binType()] == shared) {
      values[entry.binType()] = shared.clone();
    }
    values[entry.binType()][entry.item()] -= weight * entry.amount();
    for (int merged = problem.originalClasses(); merged < shared.length; merged++) {
      values[entry.binType()][merged] -=
          weight
              * entry.amount()
              * IntStream.of(problem.members(merged))
                  .filter(member -> member == entry.item())
                  .count();
    }
  }
}
