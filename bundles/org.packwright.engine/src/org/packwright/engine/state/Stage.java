package org.packwright.engine.state;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Event;

/**
 * One attempt at an objective stage: its root problem, its cutoff and bound, and its share of the
 * time.
 */
public final class Stage implements StopSignal {
  private static final double OVERTIME_SECONDS = 0.5;

  private final RunState run;
  private final PatternProblem root;
  private final List<Long> limits;
  private final int pass;
  private final double deadline;
  private volatile long cutoff;
  private volatile long bound;
  private volatile boolean over;
  private volatile double overtime;

  /**
   * Takes the values that the earlier stages are held at, and the run's clock reading at which to
   * stop.
   */
  public Stage(RunState run, PatternProblem root, List<Long> limits, int pass, double deadline) {
    this.run = run;
    this.root = root;
    this.limits = List.copyOf(limits);
    this.pass = pass;
    this.deadline = deadline;
    List<Long> values = run.incumbent().values();
    cutoff = values.isEmpty() ? Long.MAX_VALUE : values.get(root.stage());
    bound = Math.max(run.bounds().of(root.stage()), ProvenBounds.trivial(root, root.stage()));
    run.bounds().workUnder(this.limits);
    over = isSettled();
  }

  public RunState run() {
    return run;
  }

  public PatternProblem root() {
    return root;
  }

  /** How many attempts at this stage came before. */
  public int pass() {
    return pass;
  }

  /** The best value of a packing that keeps the earlier stages' limits. */
  public long cutoff() {
    return cutoff;
  }

  public long bound() {
    return bound;
  }

  /** Whether bound and cutoff are as close as was asked for. */
  public boolean isSettled() {
    return run.bounds().closes(root.stage(), bound, cutoff);
  }

  /**
   * Does work that gets a little time even if the limit has passed, since any packing is better
   * than none.
   */
  public void withOvertime(Runnable work) {
    overtime = Math.max(0, OVERTIME_SECONDS - secondsLeft());
    work.run();
    overtime = 0;
  }

  /** Makes all threads stop, because one has failed. */
  public void abandon() {
    over = true;
  }

  @Override
  public boolean shouldStop() {
    return over || run.clock().cancelled() || secondsLeft() <= 0;
  }

  @Override
  public double secondsLeft() {
    return deadline + overtime - run.clock().seconds();
  }

  /** Checks a packing, and returns whether it improved on the best one. */
  public boolean offer(Packing packing, PackingComponent source, int node) {
    return offer(packing, source, node, _ -> {});
  }

  /** The same, and reports the value of a valid packing whether or not it improves. */
  public boolean offer(Packing packing, PackingComponent source, int node, LongConsumer valued) {
    Optional<Incumbent.Best> checked = run.incumbent().check(packing, source);
    checked.ifPresent(found -> valued.accept(found.values().get(root.stage())));
    return checked.isPresent() && take(checked.get(), source, node);
  }

  private synchronized boolean take(Incumbent.Best found, PackingComponent source, int node) {
    boolean better = run.incumbent().keepIfBetter(found);
    if (better) {
      run.events()
          .send(
              new Event.PackingImproved(
                  run.clock().seconds(),
                  run.shown(found.values()),
                  source.descriptor().id(),
                  node,
                  () -> run.formulation().bins(found.packing())));
    }
    run.bounds().holdAgainst(found.values());
    if (IntStream.range(0, limits.size()).allMatch(s -> found.values().get(s) <= limits.get(s))) {
      cutoff = Math.min(cutoff, found.values().get(root.stage()));
      over |= isSettled();
    }
    return better;
  }

  /** Takes a bound on all of the stage's packings, and returns whether it is the best yet. */
  public synchronized boolean prove(long value, PackingComponent source) {
    if (value <= bound) {
      return false;
    }
    run.relyOn(source);
    run.bounds().claim(limits, value, source);
    run.incumbent().best().ifPresent(best -> run.bounds().holdAgainst(best.values()));
    bound = value;
    over |= isSettled();
    if (value != Long.MAX_VALUE) {
      run.events()
          .send(
              new Event.BoundImproved(
                  run.clock().seconds(),
                  root.stage(),
                  root.objective().shown(value),
                  source.descriptor().id()));
    }
    return true;
  }

  /** Takes a bound on the packings below the cutoff. */
  public synchronized boolean proveBelowCutoff(long value, PackingComponent source) {
    return prove(Math.min(value, cutoff), source);
  }

  /** Takes a proof that there is no packing. */
  public void proveInfeasible(String reason, PackingComponent source) {
    run.bounds().explainInfeasibility(reason);
    prove(Long.MAX_VALUE, source);
  }
}
