package org.packwright.engine.master;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.model.Column;
import org.packwright.api.model.Row;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.ProofLog;
import org.packwright.api.solve.DualProof;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.PricingProblem;

/** Integer duals, and the bounds that follow from them in exact arithmetic. */
final class IntegerDuals {
  private static final double MARGIN_SPENT = 0.9;

  final PricingProblem pricing;
  private final DualScaler scaler;
  private final MasterRows rows;
  private final long[] duals;
  private final boolean feasibility;
  private final BigInteger scale;
  private @Nullable BigInteger dualValue;

  IntegerDuals(DualScaler scaler, long[] duals, PricingProblem pricing, boolean feasibility) {
    this.scaler = scaler;
    this.duals = duals;
    this.pricing = pricing;
    this.feasibility = feasibility;
    rows = scaler.rows;
    scale = BigInteger.valueOf((long) pricing.scale());
  }

  /** A row's dual in the objective's measure. */
  double dual(int row) {
    return row == MasterRows.NONE ? 0 : duals[row] / pricing.scale();
  }

  double reducedCost(Column column) {
    return pricing.reducedCost(column) / pricing.scale();
  }

  /**
   * What any packing of the unfixed part costs at least, before its bins' reduced costs; scaled.
   */
  private BigInteger dualValue() {
    if (dualValue == null) {
      BigInteger sum = BigInteger.ZERO;
      for (int row = 0; row < duals.length; row++) {
        if (duals[row] != 0) {
          sum = sum.add(product(duals[row], duals[row] > 0 ? rows.lower[row] : rows.upper[row]));
        }
      }
      for (AuxiliaryVariables.Skip skip : scaler.auxiliaries.skips) {
        sum =
            sum.add(
                reducedCostOf(skip)
                    .min(BigInteger.ZERO)
                    .multiply(BigInteger.valueOf(skip.tier().count())));
      }
      dualValue = sum;
    }
    return dualValue;
  }

  private BigInteger reducedCostOf(AuxiliaryVariables.Skip skip) {
    long penalty = feasibility ? 0 : rows.problem.objective().measure().perSkipped(skip.tier());
    BigInteger cost =
        product(penalty, scale.longValue())
            .subtract(BigInteger.valueOf(duals[rows.ofItem[skip.item()]]));
    for (int side = 0; side < rows.sides.size(); side++) {
      long coefficient = rows.sides.get(side).measure().perSkipped(skip.tier());
      cost =
          coefficient == 0
              ? cost
              : cost.subtract(product(duals[rows.firstSide + side], coefficient));
    }
    return cost;
  }

  private BigInteger lagrangian(long leastReducedCost) {
    return dualValue().add(product(scaler.bins.most, Math.min(0, leastReducedCost)));
  }

  /** A least reduced cost with which the bound is still clearly above a value. */
  long leastToExceed(double value) {
    double margin = dualValue().doubleValue() + (fixedCost() - value) * pricing.scale();
    return (long) (-MARGIN_SPENT * margin / Math.max(1, scaler.bins.most));
  }

  /** In the feasibility phase, whether these duals are a Farkas certificate. */
  boolean proveInfeasible(long leastReducedCost) {
    return lagrangian(leastReducedCost).signum() > 0;
  }

  /**
   * The better of the Lagrangian and the Farley bound, fixed bins included, rounded down at the
   * twelfth decimal.
   */
  BigDecimal bound(long leastReducedCost) {
    BigDecimal bound = quotient(lagrangian(leastReducedCost), scale);
    long leastCost = scaler.bins.leastCost;
    if (leastCost > 0 && leastReducedCost < 0) {
      // A packing of cost C has at most C / leastCost bins.
      BigInteger cost = BigInteger.valueOf(leastCost);
      bound =
          bound.max(
              quotient(
                  dualValue().multiply(cost),
                  scale.multiply(cost).subtract(BigInteger.valueOf(leastReducedCost))));
    }
    return bound.add(BigDecimal.valueOf(fixedCost()));
  }

  /**
   * Whether a bound lies above what any packing can cost. Without a cutoff, only this ends a path
   * of branchings that ask for ever more bins.
   */
  boolean isBeyondAnyPacking(double bound) {
    return bound > scaler.bins.mostCost + Node.TOLERANCE * (1 + Math.abs(scaler.bins.mostCost));
  }

  /** What these duals prove about single columns of packings below the cutoff. */
  DualProof proof(long leastReducedCost, long cutoff) {
    BigInteger allowed =
        BigInteger.valueOf(cutoff).subtract(BigInteger.valueOf(fixedCost() + 1)).multiply(scale);
    BigInteger limit = allowed.subtract(lagrangian(leastReducedCost));
    return new DualProof(
        pricing,
        limit
            .min(BigInteger.valueOf(Long.MAX_VALUE / 2))
            .max(BigInteger.valueOf(Long.MIN_VALUE / 2))
            .longValue());
  }

  /** The direction in which the bound rises, taking so many bins to be like the best column. */
  double[] subgradient(Column best, double bins) {
    double[] direction = new double[rows.count];
    Arrays.setAll(
        direction,
        row ->
            duals[row] < 0 || rows.lower[row] == Row.NO_LOWER ? rows.upper[row] : rows.lower[row]);
    LpColumn variable = rows.variable(best, 0);
    for (int k = 0; k < variable.rows().length; k++) {
      direction[variable.rows()[k]] -= bins * variable.coefficients()[k];
    }
    for (AuxiliaryVariables.Skip skip : scaler.auxiliaries.skips) {
      if (reducedCostOf(skip).signum() < 0) {
        direction[rows.ofItem[skip.item()]] -= skip.tier().count();
      }
    }
    return direction;
  }

  /** What {@link #bound} is made of, in the units that users see. */
  MasterAlgebra.LagrangianProof terms(long leastReducedCost, double unit) {
    double factor = unit / pricing.scale();
    return new MasterAlgebra.LagrangianProof(
        LongStream.of(duals).mapToDouble(dual -> factor * dual).toArray(),
        factor * dualValue().doubleValue(),
        factor * leastReducedCost,
        scaler.bins.most,
        unit * scaler.bins.leastCost);
  }

  /** With a bound of {@code Long.MAX_VALUE}, as a Farkas ray. */
  ProofLog.Duals forProofLog(long bound) {
    IntToLongFunction ofRow = row -> row == MasterRows.NONE ? 0 : duals[row];
    Map<Row, Long> sides = new LinkedHashMap<>();
    for (int side = 0; side < rows.sides.size(); side++) {
      if (duals[rows.firstSide + side] != 0) {
        sides.merge(rows.sides.get(side), duals[rows.firstSide + side], Long::sum);
      }
    }
    return new ProofLog.Duals(
        rows.problem,
        bound,
        bound == Long.MAX_VALUE ? 0 : scale.longValue(),
        Arrays.stream(rows.ofItem).mapToLong(ofRow).toArray(),
        Arrays.stream(rows.ofType).mapToLong(ofRow).toArray(),
        ofRow.applyAsLong(rows.ofTotal),
        sides);
  }

  private long fixedCost() {
    return rows.problem.fixedValue(rows.problem.objective().measure());
  }

  private static BigDecimal quotient(BigInteger dividend, BigInteger divisor) {
    return new BigDecimal(dividend).divide(new BigDecimal(divisor), 12, RoundingMode.FLOOR);
  }

  private static BigInteger product(long left, long right) {
    return BigInteger.valueOf(left).multiply(BigInteger.valueOf(right));
  }
}
