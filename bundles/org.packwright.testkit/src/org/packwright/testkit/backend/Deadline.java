package org.packwright.testkit.backend;

import org.packwright.api.lp.StopSignal;

/** A signal that says stop shortly after it is made, with or without notice. */
final class Deadline implements StopSignal {
  private static final double SECONDS = 0.15;

  /** Far more than a back end may take, because the machine may be busy. */
  private static final double ALLOWANCE = 6;

  private final long start = System.nanoTime();
  private final boolean announced;

  Deadline(boolean announced) {
    this.announced = announced;
  }

  @Override
  public boolean shouldStop() {
    return overrun() >= 0;
  }

  @Override
  public double secondsLeft() {
    return announced ? Math.max(0, -overrun()) : Double.POSITIVE_INFINITY;
  }

  void requireKept() {
    Findings.require(
        overrun() < ALLOWANCE,
        "the solve went on for " + Math.round(overrun()) + " s after the signal to stop");
  }

  private double overrun() {
    return (System.nanoTime() - start) / 1e9 - SECONDS;
  }
}
