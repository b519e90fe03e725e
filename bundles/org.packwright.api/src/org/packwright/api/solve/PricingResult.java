package org.packwright.api.solve;

import java.util.List;
import java.util.OptionalLong;
import org.packwright.api.model.Column;

/**
 * A pricer's answer.
 *
 * @param columns admissible columns, best first; several diverse ones a round save many rounds
 * @param leastReducedCost from an exact pricer, a value that no admissible column's reduced cost
 *     falls below; only this yields a bound
 */
public record PricingResult(List<Column> columns, OptionalLong leastReducedCost) {
  /** Copies the columns. */
  public PricingResult {
    columns = List.copyOf(columns);
  }

  /** An answer that proves nothing. */
  public static PricingResult heuristic(List<Column> columns) {
    return new PricingResult(columns, OptionalLong.empty());
  }

  /**
   * An answer with a proven lower bound on all reduced costs. If a column below the threshold
   * exists, one must be among the columns. If none does, the threshold itself is a valid answer,
   * and anything nearer to the true least is a better one. A bound of at least {@link
   * PricingProblem#sufficientBound} needs no column.
   */
  public static PricingResult exact(List<Column> columns, long leastReducedCost) {
    return new PricingResult(columns, OptionalLong.of(leastReducedCost));
  }
}
