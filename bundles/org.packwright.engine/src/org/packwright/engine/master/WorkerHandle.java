package org.packwright.engine.master;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.PackingComponent;
import org.packwright.engine.compose.ChosenComponent;
import org.packwright.engine.state.ComponentFault;
import org.packwright.engine.state.EffortCounters;

/**
 * A component's worker on one thread. Every call goes through here, to be timed and to have its
 * exceptions blamed on the component.
 *
 * @param <W> the worker's type
 */
public final class WorkerHandle<W> {
  private final ChosenComponent chosen;
  private final String id;
  private final EffortCounters.Tally tally;
  private final EffortCounters.Stopwatch stopwatch;
  private final Supplier<W> starter;

  private @Nullable W worker;

  /**
   * The worker is started at the first call, so that a component that is never needed costs
   * nothing.
   */
  public WorkerHandle(
      ChosenComponent chosen,
      EffortCounters.Tally tally,
      EffortCounters.Stopwatch stopwatch,
      Supplier<W> starter) {
    this.chosen = chosen;
    this.tally = tally;
    this.stopwatch = stopwatch;
    this.starter = starter;
    id = chosen.id();
  }

  public ChosenComponent chosen() {
    return chosen;
  }

  public PackingComponent component() {
    return chosen.component();
  }

  public String id() {
    return id;
  }

  /** Counts a call that achieved something. */
  public void succeeded() {
    tally.succeeded();
  }

  /** Counts a call that {@link #askUncounted} has left out. */
  public void countCall() {
    tally.called();
  }

  /** Calls the worker for an answer. */
  public <R> R ask(Function<W, R> question) {
    tally.called();
    return askUncounted(question);
  }

  /** Asks what most workers leave to a default method, which should not show as work. */
  public <R> R askUncounted(Function<W, R> question) {
    EffortCounters.Tally caller = stopwatch.enter(tally);
    try {
      if (worker == null) {
        worker = starter.get();
      }
      return Objects.requireNonNull(question.apply(worker), "its answer is null");
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw ComponentFault.thrownBy(component(), e);
    } finally {
      stopwatch.resume(caller);
    }
  }

  /** Calls the worker. */
  public void tell(Consumer<W> order) {
    ask(started -> {
      order.accept(started);
      return true;
    });
  }

  /** A breach of contract by this component, for the caller to throw. */
  public ComponentFault fault(String deed) {
    return new ComponentFault(component(), deed);
  }
}
