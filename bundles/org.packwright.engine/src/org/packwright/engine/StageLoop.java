package org.packwright.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.LayoutRule;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Requirement;
import org.packwright.api.model.Row;
import org.packwright.api.model.Tightening;
import org.packwright.engine.master.ColumnPool;
import org.packwright.engine.state.RunClock;
import org.packwright.engine.state.RunState;
import org.packwright.engine.state.Stage;
import org.packwright.engine.tree.ThreadWorkers;

/**
 * Solves the objective stages one after another, each under rows that hold the earlier ones at
 * their best values.
 */
final class StageLoop {
  /**
   * The share of the time limit that is kept back for each later stage, so that it is at least
   * improved.
   */
  private static final double RESERVE = 0.06;

  private final RunState state;
  private final PatternProblem problem;
  private final ColumnPool pool;
  private volatile @Nullable ThreadWorkers current;

  StageLoop(RunState state) {
    this.state = state;
    problem = coveredExactlyIfNeeded(state.formulation().problem());
    pool = new ColumnPool(problem);
  }

  /** Surplus copies can be taken out of a packing only if every rule is hereditary. */
  private static PatternProblem coveredExactlyIfNeeded(PatternProblem problem) {
    boolean hereditary =
        problem.restrictions().stream()
            .allMatch(rule ->
                rule.hereditary() || rule instanceof LayoutRule || rule instanceof Tightening);
    return hereditary ? problem : problem.withExactCover();
  }

  void run() {
    state.clock().reached(RunClock.Step.ANY);
    if (problem.items().stream().allMatch(item -> item.required() == 0)) {
      state.incumbent().offerEmpty();
    }
    int count = problem.objectives().size();
    boolean again = true;
    for (int pass = 0; again; pass++) {
      again = false;
      for (int index = 0;
          index < count
              && (index == 0 || state.incumbent().best().isPresent())
              && !state.clock().cancelled();
          index++) {
        if (!state.bounds().isSettled(index)) {
          boolean cutShort = solve(index, pass, count - 1 - index);
          again |= cutShort || state.bounds().needsRevisit(index);
        }
      }
      again &= !state.clock().stopped();
    }
  }

  /** Returns whether the stage's share of the time ran out. */
  private boolean solve(int index, int pass, int laterStages) {
    double left = state.clock().secondsLeft();
    double share =
        Double.isInfinite(left)
            ? left
            : Math.max(
                left / (laterStages + 1),
                left - RESERVE * laterStages * state.request().timeLimit());
    List<Long> earlier = state.incumbent().values().subList(0, index);
    Stage stage =
        new Stage(state, rootOf(index, earlier), earlier, pass, state.clock().seconds() + share);
    state.begin(stage);
    ThreadWorkers workers = new ThreadWorkers(stage, pool, 0);
    current = workers;
    workers.solveStage();
    return laterStages > 0 && !stage.isSettled() && stage.secondsLeft() <= 0;
  }

  private PatternProblem rootOf(int index, List<Long> earlier) {
    List<Row> rows = new ArrayList<>();
    for (int stage = 0; stage < index; stage++) {
      rows.add(
          new Row(
              problem.objectives().get(stage).measure(),
              state.bounds().of(stage),
              earlier.get(stage)));
    }
    rows.addAll(state.formulation().stageRows(earlier));
    return problem.atStage(index).with(rows);
  }

  Set<Class<? extends Requirement>> requirementsOfOpenNodes() {
    ThreadWorkers workers = current;
    return workers == null ? Set.of() : workers.requirementsOfOpenNodes();
  }
}
