package org.packwright.engine.state;

import org.jspecify.annotations.Nullable;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;

/**
 * The run's clock, and its pause, step and cancel switches. The clock stands still during a pause.
 */
public final class RunClock {
  /** The places where a run can pause. Each also counts as those before it. */
  public enum Step {
    ANY,
    ROUND,
    NODE,
    END
  }

  private final EventDispatcher events;
  private final Runnable reportProgress;
  private final double timeLimit;
  private final Object gate = new Object();
  private volatile long startedNanos;
  private volatile long pausedAtNanos;
  private volatile boolean paused;
  private volatile Step goal;
  private volatile @Nullable String cancellation;
  private long commands;

  RunClock(EventDispatcher events, Request request, long startedNanos, Runnable reportProgress) {
    this.reportProgress = reportProgress;
    this.events = events;
    this.startedNanos = startedNanos;
    timeLimit = request.timeLimit();
    goal = request.paused() ? Step.ANY : Step.END;
  }

  /** Lets the run go on until its next step of a kind. */
  public synchronized void runUntil(Step step) {
    goal = step;
    if (step != Step.ANY) {
      commands++;
      notifyAll();
    }
  }

  /** Ends the run, for a reason that the result will give. */
  public synchronized void cancel(String reason) {
    if (cancellation == null || !reason.isEmpty()) {
      cancellation = reason;
    }
    notifyAll();
  }

  /** Called by a solving thread after a step; it waits here while the run is paused. */
  public void reached(Step step) {
    if (step.compareTo(goal) < 0 && !paused) {
      return;
    }
    synchronized (gate) {
      long seen;
      synchronized (this) {
        if (step.compareTo(goal) < 0 || cancellation != null) {
          return;
        }
        seen = commands;
        goal = Step.ANY;
        pausedAtNanos = System.nanoTime();
        paused = true;
      }
      reportProgress.run();
      events.send(new Event.Paused());
      awaitCommand(seen);
      events.send(new Event.Resumed());
    }
  }

  /** Runs a wait with the clock stopped. Other threads stop at their next step meanwhile. */
  public void waitOffTheClock(Runnable wait) {
    synchronized (gate) {
      pausedAtNanos = System.nanoTime();
      paused = true;
      try {
        reportProgress.run();
        wait.run();
      } finally {
        startedNanos += System.nanoTime() - pausedAtNanos;
        paused = false;
      }
    }
  }

  private synchronized void awaitCommand(long seen) {
    try {
      while (commands == seen && cancellation == null) {
        wait();
      }
    } catch (InterruptedException e) {
      cancel("");
    }
    startedNanos += System.nanoTime() - pausedAtNanos;
    paused = false;
  }

  /** Whether the run is waiting for a command. */
  public boolean paused() {
    return paused;
  }

  /** The time that the run has taken. */
  public double seconds() {
    return nanos() / 1e9;
  }

  long nanos() {
    return (paused ? pausedAtNanos : System.nanoTime()) - startedNanos;
  }

  /** The time until the limit. */
  public double secondsLeft() {
    return timeLimit - seconds();
  }

  /** Whether the run was told to end. */
  public boolean cancelled() {
    return cancellation != null;
  }

  /** Whether the run was told to end, or its time is up. */
  public boolean stopped() {
    return cancelled() || secondsLeft() <= 0;
  }

  /** Why the run stopped early, or an empty text. */
  public String stopReason() {
    String reason = cancellation;
    return reason != null && !reason.isEmpty()
        ? reason
        : secondsLeft() <= 0 ? "the time limit was reached" : "";
  }
}
