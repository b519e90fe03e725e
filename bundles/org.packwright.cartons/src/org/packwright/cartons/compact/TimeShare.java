package org.packwright.cartons.compact;

import org.packwright.api.lp.StopSignal;

/** Stops one MIP after a share of the run's remaining time, so that the others get their turn. */
final class TimeShare implements StopSignal {
  private final StopSignal run;
  private final long start = System.nanoTime();
  private final double seconds;

  TimeShare(StopSignal run, double share, double mostSeconds) {
    this.run = run;
    seconds = Math.min(mostSeconds, share * run.secondsLeft());
  }

  @Override
  public boolean shouldStop() {
    return run.shouldStop() || secondsLeft() <= 0;
  }

  @Override
  public double secondsLeft() {
    return Math.min(run.secondsLeft(), seconds - (System.nanoTime() - start) / 1e9);
  }
}
