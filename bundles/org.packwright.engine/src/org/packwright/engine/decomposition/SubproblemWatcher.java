package org.packwright.engine.decomposition;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.packwright.api.model.Objective;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Run;
import org.packwright.api.variant.Decomposition;

/** Follows the run of one subproblem, and ends it once its question is answered. */
final class SubproblemWatcher implements Listener {
  private final CombinedProgress progress;
  private final Decomposition.Subproblem subproblem;
  private final SubproblemVariant variant;
  private final boolean whole;
  private final boolean countsNodes;
  private final CompletableFuture<Run> run = new CompletableFuture<>();
  private Optional<Event.Progress> latest = Optional.empty();

  /** Takes whether the subproblem is the instance's own, whose packings and bounds then count. */
  SubproblemWatcher(
      CombinedProgress progress,
      Decomposition.Subproblem subproblem,
      SubproblemVariant variant,
      boolean whole) {
    this.progress = progress;
    this.subproblem = subproblem;
    this.variant = variant;
    this.whole = whole;
    // Once all is proven, further nodes only choose among equal packings.
    countsNodes = !progress.isProven();
  }

  void watch(Run started) {
    run.complete(started);
  }

  @Override
  public void on(Event event) {
    switch (event) {
      case Event.PackingImproved found -> {
        if (whole) {
          progress.offer(
              subproblem.formulation().bins(variant.packingOf(found.bins().get())),
              found.component(),
              found.node());
        }
        endIf(target -> found.objective().getFirst().compareTo(target) <= 0);
      }
      case Event.BoundImproved proven -> {
        if (whole) {
          progress.prove(proven.stage(), proven.bound(), proven.component());
        }
        endIf(target -> proven.stage() == 0 && proven.bound().compareTo(target) > 0);
      }
      case Event.Progress now -> {
        latest = Optional.of(now);
        progress.report(now, countsNodes, false);
      }
      case Event.Finished _ -> {
        progress.setPaused(false);
        latest.ifPresent(last -> progress.report(last, countsNodes, true));
      }
      case Event.Paused _, Event.Resumed _ -> {
        progress.setPaused(event instanceof Event.Paused);
        progress.send(event);
      }
      case Event.Swapped swapped ->
          progress.send(new Event.Swapped(progress.seconds(), swapped.pipeline()));
      default -> {}
    }
  }

  private void endIf(Predicate<BigDecimal> answered) {
    Objective objective = subproblem.formulation().problem().objective();
    if (subproblem.target().stream().anyMatch(target -> answered.test(objective.shown(target)))) {
      run.join().cancel();
    }
  }

  /**
   * Gives a listener the events of the instance's own problem that {@link #on} does not pass on.
   */
  Listener relayTo(Listener listener) {
    return new Listener() {
      @Override
      public void on(Event event) {
        switch (event) {
          case Event.Started _,
              Event.Finished _,
              Event.PackingImproved _,
              Event.BoundImproved _,
              Event.Progress _,
              Event.Paused _,
              Event.Resumed _,
              Event.Swapped _ -> {}
          default -> progress.send(listener, event);
        }
      }

      @Override
      public boolean watchesTree() {
        return listener.watchesTree();
      }
    };
  }
}
