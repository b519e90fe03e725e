package org.packwright.api.lp;

/** Tells long work when to stop. Thread-safe, and cheap enough to poll every few microseconds. */
public interface StopSignal {
  /** Never stops. */
  StopSignal NEVER = () -> false;

  /**
   * Whether the time is up or the run was cancelled. Work should then return within a fraction of a
   * second.
   */
  boolean shouldStop();

  /** The time until the limit, or infinity. */
  default double secondsLeft() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * A signal that stops when this one does, or so many seconds from now.
   *
   * @since 1.1
   */
  default StopSignal within(double seconds) {
    StopSignal outer = this;
    long start = System.nanoTime();
    return new StopSignal() {
      @Override
      public boolean shouldStop() {
        return outer.shouldStop() || secondsLeft() <= 0;
      }

      @Override
      public double secondsLeft() {
        return Math.min(outer.secondsLeft(), seconds - (System.nanoTime() - start) / 1e9);
      }
    };
  }
}
