package org.packwright.api.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Term;

/**
 * One round's duals, scaled to integers so that pricing is exact. The reduced cost of a column of
 * bin type t is
 *
 * <pre>
 * binCost(t) − Σ values(t)[i] × count(i) + Σ penalty.weight × problem.valueOf(penalty.term, column)
 * </pre>
 *
 * <p>Item values and weights may be negative. The scale leaves room, so that these sums cannot
 * overflow for an admissible column. The engine prices the empty bins itself.
 */
public final class PricingProblem {
  /** A term that is not linear, with what one unit of it adds to the reduced cost. */
  public record Penalty(Term term, long weight) {}

  private final PatternProblem problem;
  private final long[] binCosts;
  private final long[][] values;
  private final List<Penalty> penalties;
  private final double scale;
  private final long threshold;
  private final long sufficientBound;

  /** Takes a cost and item values for each bin type, without copying them; see the accessors. */
  public PricingProblem(
      PatternProblem problem,
      long[] binCosts,
      long[][] values,
      List<Penalty> penalties,
      double scale,
      long threshold) {
    this(problem, binCosts, values, penalties, scale, threshold, threshold);
  }

  private PricingProblem(
      PatternProblem problem,
      long[] binCosts,
      long[][] values,
      List<Penalty> penalties,
      double scale,
      long threshold,
      long sufficientBound) {
    this.sufficientBound = sufficientBound;
    this.problem = problem;
    this.binCosts = binCosts;
    this.values = values;
    this.penalties = List.copyOf(penalties);
    this.scale = scale;
    this.threshold = threshold;
  }

  /**
   * The node's problem, which says what columns are admissible. It is the same object in all rounds
   * of a node.
   */
  public PatternProblem problem() {
    return problem;
  }

  /** The bin types that may still be used; columns of the others do not count. */
  public int[] openBinTypes() {
    return IntStream.range(0, binCosts.length)
        .filter(type -> problem.binType(type).most() > 0)
        .toArray();
  }

  /** The reduced cost of a bin before items and penalties. */
  public long binCost(int binType) {
    return binCosts[binType];
  }

  /**
   * What one copy of each class earns in a bin of a type. Types with equal values mostly share one
   * array.
   */
  public long[] values(int binType) {
    return values[binType];
  }

  /** The terms that are not linear, the objective's among them if it is one. */
  public List<Penalty> penalties() {
    return penalties;
  }

  /** How many of these integers make one unit of the objective's measure. */
  public double scale() {
    return scale;
  }

  /**
   * A column improves if its reduced cost is below this small negative number; nearer to zero lies
   * the LP's rounding noise.
   */
  public long threshold() {
    return threshold;
  }

  /**
   * The least reduced cost that is worth proving, at most the {@link #threshold}. A stronger proof
   * would not change what happens to the node. So where finding an improving column has become
   * hard, a pricer may look only for columns below this, and give it as its bound.
   *
   * @since 1.1
   */
  public long sufficientBound() {
    return sufficientBound;
  }

  /**
   * These prices with another {@link #sufficientBound}.
   *
   * @since 1.1
   */
  public PricingProblem withSufficientBound(long bound) {
    return new PricingProblem(
        problem,
        binCosts,
        values,
        penalties,
        scale,
        threshold,
        Math.clamp(bound, Long.MIN_VALUE / 2, threshold));
  }

  /**
   * These prices for a relaxation of the problem, with the same classes and bin types, and with
   * some of the penalties.
   *
   * @since 1.1
   */
  public PricingProblem relaxed(PatternProblem relaxation, List<Penalty> kept) {
    return new PricingProblem(relaxation, binCosts, values, kept, scale, threshold);
  }

  /** A column's reduced cost. */
  public long reducedCost(Column column) {
    long cost = binCosts[column.binType()];
    long[] earned = values[column.binType()];
    for (int k = 0; k < column.size(); k++) {
      cost -= earned[column.item(k)] * column.count(k);
    }
    if (!penalties.isEmpty()) {
      Column original = problem.expand(column);
      for (Penalty penalty : penalties) {
        cost += penalty.weight() * penalty.term().valueOf(original);
      }
    }
    return cost;
  }
}
