package org.packwright.engine.state;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.run.Event;

/** Counts the calls, successes and time of each component. */
public final class EffortCounters {
  /** One component's counters. */
  public static final class Tally {
    private final Kind kind;
    private final String id;
    private final LongAdder calls = new LongAdder();
    private final LongAdder successes = new LongAdder();
    private final LongAdder nanos = new LongAdder();

    private Tally(Kind kind, String id) {
      this.kind = kind;
      this.id = id;
    }

    /** Counts a call. */
    public void called() {
      calls.increment();
    }

    /** Counts a call that achieved something. */
    public void succeeded() {
      successes.increment();
    }
  }

  /** One thread's stopwatch, which runs for one component at a time. */
  public static final class Stopwatch {
    private volatile @Nullable Tally running;
    private final RunClock clock;
    private long since;

    private Stopwatch(RunClock clock) {
      this.clock = clock;
    }

    /** Starts a call, and returns the caller's tally for {@link #resume}. */
    public @Nullable Tally enter(Tally callee) {
      Tally caller = running;

      resume(callee);
      return caller;
    }

    /** Ends a call. */
    public void resume(@Nullable Tally next) {
      long now = clock.nanos();
      Tally current = running;
      if (current != null) {
        current.nanos.add(now - since);
      }
      since = now;
      running = next;
    }
  }

  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final List<Stopwatch> stopwatches = new CopyOnWriteArrayList<>();
  private final RunClock clock;

  /** Counters that go by the run's clock, so that pauses are nobody's time. */
  EffortCounters(RunClock clock) {
    this.clock = clock;
  }

  /** The counters of a component. */
  public synchronized Tally of(PackingComponent component) {
    String id = component.descriptor().id();
    return tallies.computeIfAbsent(
        component.kind().id() + " " + id, _ -> new Tally(component.kind(), id));
  }

  /** A stopwatch for one more thread. */
  public Stopwatch newStopwatch() {
    Stopwatch stopwatch = new Stopwatch(clock);
    stopwatches.add(stopwatch);
    return stopwatch;
  }

  /** The name of a component that is in the middle of a call, the latest thread's first. */
  public Optional<String> busyComponent() {
    return stopwatches.reversed().stream()
        .flatMap(watch -> Stream.ofNullable(watch.running))
        .findFirst()
        .map(tally -> tally.kind.id() + " " + tally.id);
  }

  synchronized List<Event.Effort> snapshot() {
    return tallies.values().stream()
        .filter(tally -> tally.calls.sum() > 0)
        .sorted(Comparator.comparing(tally -> tally.kind))
        .map(tally ->
            new Event.Effort(
                tally.kind,
                tally.id,
                tally.calls.sum(),
                tally.successes.sum(),
                tally.nanos.sum() / 1e9))
        .toList();
  }
}
