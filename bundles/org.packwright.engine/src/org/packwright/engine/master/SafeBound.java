package org.packwright.engine.master;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.ProofLog;
import org.packwright.api.solve.DualProof;

/** The best bound proven for one master, with the duals that proved it. */
final class SafeBound {
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE / 2);

  private final MasterWorkers workers;
  private final PatternProblem problem;
  private long rounded;
  private double lagrangian = Double.NEGATIVE_INFINITY;
  private @Nullable IntegerDuals prices;
  private long leastReducedCost;
  private long roundedLagrangian;
  private @Nullable IntegerDuals farkasRay;
  private @Nullable PackingComponent prover;

  SafeBound(MasterWorkers workers, PatternProblem problem, long known) {
    this.workers = workers;
    this.problem = problem;
    rounded = known == Long.MIN_VALUE ? known : capped(workers.roundUp(problem, known));
  }

  /** Takes an exact pricer's answer, and returns the bound that it gives. */
  double update(IntegerDuals priced, long least, PackingComponent pricer) {
    workers.stage().run().relyOn(pricer);
    BigDecimal exact = priced.bound(least);
    if (exact.doubleValue() > lagrangian) {
      lagrangian = exact.doubleValue();
      prices = priced;
      leastReducedCost = least;
      long whole =
          exact
              .min(LARGEST)
              .max(LARGEST.negate())
              .setScale(0, RoundingMode.CEILING)
              .longValueExact();
      roundedLagrangian = whole;
      farkasRay = priced.isBeyondAnyPacking(lagrangian) ? priced : farkasRay;
      if (whole > rounded) {
        rounded =
            Math.max(
                rounded,
                capped(
                    priced.isBeyondAnyPacking(lagrangian)
                        ? Long.MAX_VALUE
                        : workers.roundUp(problem, whole)));
        prover = pricer;
      }
    }
    return exact.doubleValue();
  }

  /** Without a ray, the rows' own bounds contradict each other. */
  void proveInfeasible(@Nullable IntegerDuals ray, @Nullable PackingComponent pricer) {
    farkasRay = ray;
    rounded = capped(Long.MAX_VALUE);
    prover = pricer;
  }

  /**
   * Tightenings have set aside the packings at or above the cutoff, so nothing is known about
   * those.
   */
  private long capped(long bound) {
    return problem.restrictions().stream().anyMatch(Tightening.class::isInstance)
        ? Math.min(bound, workers.stage().cutoff())
        : bound;
  }

  long rounded() {
    return rounded;
  }

  double lagrangian() {
    return lagrangian;
  }

  /** The pricer on whose word the bound rose. */
  Optional<PackingComponent> prover() {
    return Optional.ofNullable(prover);
  }

  /** Whether an LP value, which can only fall, leaves no room for a higher rounded bound. */
  boolean cannotRise(double lpValue, double noise) {
    return rounded >= lpValue - noise;
  }

  /** The terms of the Lagrangian bound, in the units that users see. */
  Optional<MasterAlgebra.LagrangianProof> terms(double unit) {
    return Optional.ofNullable(prices).map(duals -> duals.terms(leastReducedCost, unit));
  }

  /** The duals behind the bound, without what bound components have added to it. */
  Optional<ProofLog.Duals> forProofLog() {
    return farkasRay != null
        ? Optional.of(farkasRay.forProofLog(Long.MAX_VALUE))
        : Optional.ofNullable(prices).map(duals -> duals.forProofLog(roundedLagrangian));
  }

  Optional<DualProof> proof() {
    long cutoff = workers.stage().cutoff();
    return prices == null || cutoff == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(prices.proof(leastReducedCost, cutoff));
  }
}
