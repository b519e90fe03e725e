package org.packwright.api.variant;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.data.Fields;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Packing;

/**
 * Solves an instance as a series of pattern problems, each with the run's pipeline: independent
 * parts one by one, say, or a stage that is no sum over the bins by bisection. The engine checks
 * every packing with {@link Variant#check}, keeps the time, and writes the result.
 *
 * @since 1.1
 */
public interface Decomposition {
  /**
   * One problem of the series. Listeners see the search tree only of the first, and only if it is
   * the instance's own {@link Formulation}.
   *
   * @param start a packing to improve on
   * @param target makes it a yes-or-no question: the run ends with a packing of at most this value,
   *     or with a bound above it
   * @param nodeLimit for each stage; the user's limit holds as well
   * @param seconds may be infinite; the user's limit holds as well
   */
  record Subproblem(
      Formulation formulation,
      Optional<Packing> start,
      OptionalLong target,
      long nodeLimit,
      double seconds) {}

  /**
   * What came of a subproblem.
   *
   * @param bound on its first stage; {@code Long.MAX_VALUE} if it has no packing
   * @param cutShort whether the subproblem's own limits ended the search, so that more may help
   * @param message why there is no packing or no proof
   */
  record Outcome(Optional<Packing> packing, long bound, boolean cutShort, String message) {}

  /** What the run offers to a decomposition. Not for clients to implement. */
  @ProviderType
  interface Control extends StopSignal {
    /** Solves a subproblem. After the time limit it still makes a quick attempt at a packing. */
    Outcome solve(Subproblem subproblem);

    /**
     * Hands in a valid packing of the whole instance, which replaces the best unless it is worse.
     */
    void offer(List<Fields> bins);

    /**
     * Reports a lower bound on a stage, as users see it. That of a later stage need only hold among
     * the packings that are optimal in the earlier ones, and counts once those have a bound.
     */
    void prove(int stage, BigDecimal bound);
  }

  /** What people call each stage that {@link Variant#check} values. */
  List<String> stageNames();

  /**
   * Offers packings and proves bounds until all is solved or the control says stop.
   *
   * @throws InfeasibleException if there is provably no packing
   */
  void solve(Control control);
}
