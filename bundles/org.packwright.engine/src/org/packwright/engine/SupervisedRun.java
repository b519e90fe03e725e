package org.packwright.engine;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Pipeline;
import org.packwright.api.run.Event;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;
import org.packwright.engine.compose.Composition;
import org.packwright.engine.state.RunClock;
import org.packwright.engine.state.RunState;

/**
 * A run on two threads: one solves, and one reports progress and delivers the result even if a
 * component never returns.
 */
final class SupervisedRun implements Run {
  private static final long POLL_MILLISECONDS = 50;
  private static final int POLLS_PER_PROGRESS = 4;
  private static final int POLLS_OF_GRACE = 14;
  private static final long STACK_BYTES = 256L << 20;

  private final FormulatedRequest job;
  private final RunState state;
  private final StageLoop stages;
  private final ComponentSwap substitution;
  private final CompletableFuture<Result> result = new CompletableFuture<>();
  private volatile @Nullable Throwable failure;

  private SupervisedRun(FormulatedRequest job, Composition composition, long startedNanos) {
    this.job = job;
    state = new RunState(job.request(), job.formulation(), composition, startedNanos);
    stages = new StageLoop(state);
    substitution = new ComponentSwap(job, state, stages);
  }

  static Run start(FormulatedRequest job, Composition composition, long startedNanos) {
    SupervisedRun run = new SupervisedRun(job, composition, startedNanos);
    Thread.ofPlatform().daemon().name("packwright-supervisor").start(run::supervise);
    return run;
  }

  private void supervise() {
    Runnable unwatch = job.catalog().watch(substitution::replaceVanished);
    try {
      Thread solver =
          Thread.ofPlatform()
              .daemon()
              .stackSize(STACK_BYTES)
              .name("packwright-solver")
              .start(this::solve);
      waitFor(solver);
      state.reportProgress();
      Result outcome = ResultAssembler.of(job, state, substitution.unlessVanished(failure));
      state.events().finish(outcome);
      result.complete(outcome);
    } catch (InterruptedException | RuntimeException | Error e) {
      state.clock().cancel("");
      result.complete(
          Result.without(
              job.request().instance().name(),
              Result.Status.ERROR,
              state.clock().seconds(),
              ResultAssembler.describe(e)));
    } finally {
      unwatch.run();
    }
  }

  private void solve() {
    try {
      List<String> names =
          job.formulation().problem().objectives().stream()
              .map(stage -> stage.measure().name())
              .toList();
      state
          .events()
          .send(new Event.Started(job.request().instance(), state.composition().pipeline(), names));
      state.composition().misfits().forEach(misfit -> state.log(misfit.id(), misfit.reason()));
      stages.run();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  private void waitFor(Thread solver) throws InterruptedException {
    int overdue = 0;
    for (int poll = 1; !solver.join(Duration.ofMillis(POLL_MILLISECONDS)); poll++) {
      if (poll % POLLS_PER_PROGRESS == 0 && !state.clock().paused()) {
        state.reportProgress();
      }
      if (state.clock().stopped() && ++overdue > POLLS_OF_GRACE) {
        state
            .clock()
            .cancel(
                state
                    .efforts()
                    .busyComponent()
                    .map(name -> name + " did not stop when told to, and was left behind")
                    .orElse(""));
        solver.interrupt();
        return;
      }
    }
  }

  @Override
  public void pause() {
    state.clock().runUntil(RunClock.Step.ANY);
  }

  @Override
  public void resume() {
    state.clock().runUntil(RunClock.Step.END);
  }

  @Override
  public void stepRound() {
    state.clock().runUntil(RunClock.Step.ROUND);
  }

  @Override
  public void stepNode() {
    state.clock().runUntil(RunClock.Step.NODE);
  }

  @Override
  public void cancel() {
    state.clock().cancel("the run was cancelled");
  }

  @Override
  public void swap(Pipeline pipeline) {
    substitution.swap(pipeline);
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
