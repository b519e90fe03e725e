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
}
