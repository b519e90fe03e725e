package org.packwright.engine.decomposition;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.Objective;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.api.variant.Decomposition;
import org.packwright.api.variant.Formulation;
import org.packwright.api.variant.Variant;
import org.packwright.engine.state.ComponentFault;

/** A run that lets a {@link Decomposition} start ordinary runs, one after another. */
public final class DecomposedRun implements Run, Decomposition.Control {
  private static final Duration POLL = Duration.ofMillis(50);
  private static final int POLLS_OF_GRACE = 14;

  private final Engine engine;
  private final Request request;
  private final Variant variant;
  private final Formulation formulation;
  private final Decomposition decomposition;
  private final CombinedProgress progress;
  private final CompletableFuture<Result> result = new CompletableFuture<>();
  private final Object steering = new Object();
  private volatile @Nullable Run current;
  private volatile Pipeline pipeline;
  private volatile boolean cancelled;
  private volatile boolean holding;
  private boolean begun;
  private String lastReason = "this pipeline can prove no more";

  /** Ends the decomposition because a component failed in one of its runs. */
  private static final class SubproblemFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SubproblemFailure(String message) {
      super(message);
    }
  }

  /** A run of a formulation's decomposition, whose clock started at the given time. */
  public DecomposedRun(
      Engine engine,
      Request request,
      Variant variant,
      Formulation formulation,
      Decomposition decomposition,
      long startedNanos) {
    this.engine = engine;
    this.request = request;
    this.variant = variant;
    this.formulation = formulation;
    this.decomposition = decomposition;
    progress =
        new CombinedProgress(request, variant, decomposition.stageNames().size(), startedNanos);
    pipeline = request.pipeline();
    holding = request.paused();
  }

  /** Starts the run, and announces it with the pipeline of the instance's own problem. */
  public Run start(Pipeline resolved) {
    Thread.ofPlatform().daemon().name("packwright-supervisor").start(() -> supervise(resolved));
    return this;
  }

  private void supervise(Pipeline resolved) {
    Thread solver =
        Thread.ofPlatform()
            .daemon()
            .name("packwright-decomposition")
            .start(() -> finish(decompose(resolved)));
    try {
      for (int overdue = 0; overdue <= POLLS_OF_GRACE && !solver.join(POLL); ) {
        overdue = shouldStop() && current == null ? overdue + 1 : 0;
      }
    } catch (InterruptedException e) {
      cancel();
    }
    if (!result.isDone()) {
      finish(
          progress.conclude(
              "variant "
                  + variant.descriptor().id()
                  + " did not stop when told to, and was left behind"));
    }
  }

  private Result decompose(Pipeline resolved) {
    try {
      progress.send(new Event.Started(request.instance(), resolved, decomposition.stageNames()));
      decomposition.solve(this);
      return progress.conclude(
          cancelled
              ? "the run was cancelled"
              : shouldStop() ? "the time limit was reached" : lastReason);
    } catch (InfeasibleException e) {
      return progress.result(Result.Status.INFEASIBLE, String.valueOf(e.getMessage()));
    } catch (SubproblemFailure e) {
      return progress.result(Result.Status.ERROR, String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      return progress.result(Result.Status.ERROR, ComponentFault.thrownBy(variant, e).getMessage());
    }
  }

  private void finish(Result outcome) {
    try {
      progress.finish(outcome);
    } finally {
      result.complete(outcome);
    }
  }

  @Override
  public Decomposition.Outcome solve(Decomposition.Subproblem subproblem) {
    boolean whole = subproblem.formulation().equals(formulation);
    // Node ids start anew in each run, so listeners can be shown only one tree.
    boolean relayed = whole && !begun;
    if (!begun && !whole) {
      progress.send(new Event.StageStarted(0, formulation.problem()));
    }
    begun = true;
    double seconds = Math.max(0, Math.min(subproblem.seconds(), secondsLeft()));
    SubproblemVariant standIn = new SubproblemVariant(variant, subproblem);
    SubproblemWatcher watcher = new SubproblemWatcher(progress, subproblem, standIn, whole);
    Request part = requestFor(subproblem, seconds).withListener(watcher);
    for (Listener listener : relayed ? request.listeners() : List.<Listener>of()) {
      part = part.withListener(watcher.relayTo(listener));
    }
    boolean wasProven = progress.isProven();
    Run run = begin(part, standIn);
    watcher.watch(run);
    Result found = run.await();
    current = null;
    progress.relyOn(found, wasProven);
    if (found.status() == Result.Status.ERROR) {
      throw new SubproblemFailure(found.message());
    }
    boolean open =
        found.status() == Result.Status.FEASIBLE || found.status() == Result.Status.UNKNOWN;
    lastReason =
        open && subproblem.target().isEmpty() && !progress.isProven()
            ? found.message()
            : lastReason;
    return new Decomposition.Outcome(
        found.hasPacking() ? Optional.of(standIn.packingOf(found.bins())) : Optional.empty(),
        boundOf(found, subproblem.formulation().problem().objective()),
        open
            && (found.seconds() >= seconds
                || (found.nodes() >= subproblem.nodeLimit()
                    && subproblem.nodeLimit() < request.nodeLimit())),
        found.message());
  }

  private Request requestFor(Decomposition.Subproblem subproblem, double seconds) {
    Request part =
        Request.of(request.instance())
            .withTimeLimit(seconds)
            .withNodeLimit(Math.min(subproblem.nodeLimit(), request.nodeLimit()))
            .withGap(subproblem.target().isPresent() ? 0 : request.gap())
            .withThreads(request.threads())
            .withSeed(request.seed());
    for (PackingComponent own : request.components()) {
      part = own instanceof Variant ? part : part.withComponent(own);
    }
    return part;
  }

  private Run begin(Request plain, SubproblemVariant standIn) {
    boolean mayPause = !progress.isProven();
    synchronized (steering) {
      Request part = holding && mayPause && !cancelled ? plain.startingPaused() : plain;
      Run run;
      try {
        run = engine.start(standIn.applyTo(part, pipeline));
      } catch (InputException misfit) {
        // The pipeline fits the instance's own problem, but this one has other rows or dimensions.
        run = engine.start(standIn.applyTo(part, Pipeline.DEFAULT));
      }
      current = run;
      return run;
    }
  }

  private static long boundOf(Result found, Objective objective) {
    return found.status() == Result.Status.INFEASIBLE
        ? Long.MAX_VALUE
        : found
            .bound()
            .getFirst()
            .subtract(objective.offset())
            .divide(objective.unit())
            .longValueExact();
  }

  @Override
  public void offer(List<Fields> bins) {
    progress.offer(bins, variant.descriptor().id(), -1);
  }

  @Override
  public void prove(int stage, BigDecimal bound) {
    progress.prove(stage, bound, variant.descriptor().id());
  }

  @Override
  public boolean shouldStop() {
    return secondsLeft() <= 0;
  }

  @Override
  public double secondsLeft() {
    return cancelled ? 0 : request.timeLimit() - progress.seconds();
  }

  private void steer(boolean hold, Consumer<Run> command) {
    Run run;
    synchronized (steering) {
      holding = hold;
      run = current;
    }
    if (run != null) {
      command.accept(run);
    }
  }

  @Override
  public void pause() {
    steer(true, Run::pause);
  }

  @Override
  public void resume() {
    steer(false, Run::resume);
  }

  @Override
  public void stepRound() {
    steer(true, Run::stepRound);
  }

  @Override
  public void stepNode() {
    steer(true, Run::stepNode);
  }

  @Override
  public void cancel() {
    cancelled = true;
    steer(false, Run::cancel);
  }

  @Override
  public void swap(Pipeline next) {
    Run run = current;
    if (run != null) {
      run.swap(next);
    }
    pipeline = next;
  }

  @Override
  public Result await() {
    try {
      return result.get();
    } catch (InterruptedException e) {
      cancel();
      Result outcome = result.join();
      Thread.currentThread().interrupt();
      return outcome;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }
}
