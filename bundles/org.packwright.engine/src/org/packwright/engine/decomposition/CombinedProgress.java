package org.packwright.engine.decomposition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;

/** The clock, the best packing and the bounds of a decomposed run, which it tells its listeners. */
final class CombinedProgress {
  private final Request request;
  private final Variant variant;
  private final int stages;
  private final List<BigDecimal> bounds = new ArrayList<>();
  private final Map<List<Object>, Event.Effort> finishedEfforts = new LinkedHashMap<>();
  private List<BigDecimal> values = List.of();
  private List<Fields> bins = List.of();
  private long startedNanos;
  private long pausedNanos;
  private boolean paused;
  private long nodes;
  private boolean finished;
  private boolean exact = true;

  CombinedProgress(Request request, Variant variant, int stages, long startedNanos) {
    this.request = request;
    this.variant = variant;
    this.stages = stages;
    this.startedNanos = startedNanos;
  }

  /** The time that the run has taken, without its pauses. */
  synchronized double seconds() {
    return ((paused ? pausedNanos : System.nanoTime()) - startedNanos) / 1e9;
  }

  synchronized void setPaused(boolean now) {
    if (now) {
      pausedNanos = paused ? pausedNanos : System.nanoTime();
    } else if (paused) {
      startedNanos += System.nanoTime() - pausedNanos;
    }
    paused = now;
  }

  void send(Event event) {
    request.listeners().forEach(listener -> send(listener, event));
  }

  synchronized void send(Listener listener, Event event) {
    if (!finished) {
      listener.on(event);
    }
  }

  /** Keeps a packing unless it is worse than the best. */
  synchronized void offer(List<Fields> offered, String source, int node) {
    if (!values.isEmpty() && offered.equals(bins)) {
      return;
    }
    List<BigDecimal> worth = variant.check(request.instance(), offered);
    if (values.isEmpty() || compare(worth, values) <= 0) {
      values = worth;
      bins = offered;
      send(new Event.PackingImproved(seconds(), worth, source, node, () -> offered));
    }
  }

  private static int compare(List<BigDecimal> one, List<BigDecimal> other) {
    return Arrays.compare(one.toArray(BigDecimal[]::new), other.toArray(BigDecimal[]::new));
  }

  synchronized void prove(int stage, BigDecimal value, String source) {
    BigDecimal stripped = value.stripTrailingZeros();
    BigDecimal bound = stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    // A stage's bound means nothing before the earlier stages have one.
    if (stage == bounds.size()) {
      bounds.add(bound);
    } else if (stage < bounds.size() && bound.compareTo(bounds.get(stage)) > 0) {
      bounds.set(stage, bound);
    } else {
      return;
    }
    send(new Event.BoundImproved(seconds(), stage, bound, source));
  }

  /** Takes the result of a subproblem, unless all is proven and it only chooses among equals. */
  synchronized void relyOn(Result part, boolean wasProven) {
    exact &= part.exact() || wasProven;
  }

  synchronized boolean isProven() {
    return provenStages() == stages;
  }

  private int provenStages() {
    return result(Result.Status.FEASIBLE, "").provenStages();
  }

  /** Passes on the progress of a subproblem, added to that of those before it. */
  synchronized void report(Event.Progress part, boolean countsNodes, boolean last) {
    Map<List<Object>, Event.Effort> efforts =
        last ? finishedEfforts : new LinkedHashMap<>(finishedEfforts);
    for (Event.Effort effort : part.efforts()) {
      efforts.merge(
          List.of(effort.kind(), effort.id()),
          effort,
          (one, other) ->
              new Event.Effort(
                  one.kind(),
                  one.id(),
                  one.calls() + other.calls(),
                  one.successes() + other.successes(),
                  one.seconds() + other.seconds()));
    }
    long total = nodes + (countsNodes ? part.nodes() : 0);
    nodes = last ? total : nodes;
    send(
        new Event.Progress(
            seconds(),
            Math.min(provenStages(), stages - 1),
            total,
            countsNodes ? part.openNodes() : 0,
            List.copyOf(efforts.values())));
  }

  /** The result of a run that ended without a fault, or a proof that there is no packing. */
  synchronized Result conclude(String reasonIfOpen) {
    if (values.isEmpty()) {
      return result(
          Result.Status.UNKNOWN,
          reasonIfOpen.startsWith("no packing")
              ? reasonIfOpen
              : "no packing was found: " + reasonIfOpen);
    }
    if (compare(bounds, values) > 0) {
      String claim =
          "variant %s claimed the bound %s, but there is a packing of value %s"
              .formatted(variant.descriptor().id(), bounds, values);
      bounds.clear();
      return result(Result.Status.ERROR, claim);
    }
    return isProven()
        ? result(Result.Status.OPTIMAL, "")
        : result(Result.Status.FEASIBLE, reasonIfOpen);
  }

  synchronized Result result(Result.Status status, String message) {
    return new Result(
        request.instance().name(),
        status,
        values,
        status == Result.Status.INFEASIBLE ? List.of() : bounds,
        seconds(),
        nodes,
        bins,
        message,
        exact);
  }

  /** Sends the last event. */
  synchronized void finish(Result result) {
    send(new Event.Finished(result));
    finished = true;
  }
}
