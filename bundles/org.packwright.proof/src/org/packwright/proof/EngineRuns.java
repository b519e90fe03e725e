package org.packwright.proof;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;

/** The engine's runs for one certificate, under one clock and with one way to cancel them. */
final class EngineRuns {
  private final Engine engine;
  private final Request original;
  private final long started = System.nanoTime();
  private volatile @Nullable Run current;
  private volatile boolean cancelled;
  private boolean announced;
  private long nodes;
  private String reason = "";
  private String failure = "";

  EngineRuns(Engine engine, Request original) {
    this.engine = engine;
    this.original = original;
  }

  /**
   * Runs to the end.
   *
   * @param relayed whether the run is about the whole instance, so that listeners may follow it.
   *     Node ids start anew in each run, so they follow the first at most.
   */
  Result solve(Request plain, boolean relayed) {
    Request request = cancelled ? plain.withTimeLimit(0) : plain;
    for (Listener listener : announced ? List.<Listener>of() : original.listeners()) {
      request = request.withListener(new Relay(listener, relayed));
    }
    Run run = engine.start(request);
    announced = true;
    current = run;
    if (cancelled) {
      run.cancel();
    }
    Result result = run.await();
    nodes += result.nodes();
    failure = result.status() == Result.Status.ERROR ? result.message() : failure;
    reason = result.status() == Result.Status.OPTIMAL ? reason : result.message();
    return result;
  }

  private record Relay(Listener listener, boolean all) implements Listener {
    @Override
    public void on(Event event) {
      if (all ? !(event instanceof Event.Finished) : event instanceof Event.Progress) {
        listener.on(event);
      }
    }

    @Override
    public boolean watchesTree() {
      return all && listener.watchesTree();
    }
  }

  /** Tells the listeners of something that no run of the engine does. */
  void send(Event event) {
    original.listeners().forEach(listener -> listener.on(event));
  }

  void cancel() {
    cancelled = true;
    Run run = current;
    if (run != null) {
      run.cancel();
    }
  }

  boolean cancelled() {
    return cancelled;
  }

  double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** The time until a share of the limit has passed. */
  double secondsLeft(double share) {
    return cancelled ? 0 : Math.max(0, share * original.timeLimit() - seconds());
  }

  long nodes() {
    return nodes;
  }

  /** Why the last run that proved no optimum did not. */
  String reason() {
    return cancelled ? "the run was cancelled" : reason;
  }

  /** What went wrong in a run, or nothing. */
  String failure() {
    return failure;
  }
}
