package org.packwright.api.run;

import java.util.List;
import java.util.Optional;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;

/**
 * What it takes, beyond a {@link NodeDetail}, to write its master out as a linear program and to
 * follow its bound. Rows count through the detail's items and then its other rows; patterns count
 * through its columns and then those added. Costs and duals are in the units that users see.
 *
 * @param constant what the objective holds besides the variables: fixed bins, and any offset
 * @param step the values of any two packings differ by a multiple of this
 * @param exactCover whether the items' rows are equations; otherwise a demand may be exceeded
 * @param feasibilityPhase whether patterns cost nothing for now, and only the artificials count
 * @param sideRows the limits and the patterns' coefficients for each of {@link NodeDetail#rows()}
 * @param auxiliaries the variables that are no patterns: all for optional items left out, and the
 *     artificials and dual inequalities that the solution uses
 * @param restrictions what the node's patterns must obey besides their capacity, in words
 * @param proof the best bound that exact pricing has given on this master so far
 * @since 1.1
 */
public record MasterAlgebra(
    double constant,
    double step,
    boolean exactCover,
    boolean feasibilityPhase,
    List<LpRow> sideRows,
    List<Auxiliary> auxiliaries,
    List<String> restrictions,
    Optional<LagrangianProof> proof) {

  /** A variable that is no pattern, with its value in the LP solution. */
  public record Auxiliary(String name, LpColumn variable, double value) {}

  /**
   * The terms of a bound. With D the dual value and r ≤ 0 the least reduced cost, no packing costs
   * less than the constant plus D + mostBins × r (Lagrange), or, if c is the least bin cost and
   * positive, the constant plus D × c / (c − r) (Farley).
   *
   * @param duals one for each row; those of an earlier round, or stabilized ones, if they gave more
   * @param dualValue the rows' limits at these duals, less what leaving out optional items gains
   */
  public record LagrangianProof(
      double[] duals,
      double dualValue,
      double leastReducedCost,
      long mostBins,
      double leastBinCost) {}
}
