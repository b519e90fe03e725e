package org.packwright.engine.tree;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Solver;
import org.packwright.engine.compose.ChosenComponent;
import org.packwright.engine.master.RelaxationSolver;
import org.packwright.engine.master.RelaxationTask;
import org.packwright.engine.master.WorkerHandle;
import org.packwright.engine.state.ComponentFault;
import org.packwright.engine.state.Incumbent;
import org.packwright.engine.state.Stage;

/** The run as one component on one lane sees it. */
final class ComponentContext implements Solver.Control {
  private final ThreadWorkers workers;
  private final Stage stage;
  private final ChosenComponent chosen;
  private final RandomGenerator random;

  ComponentContext(ThreadWorkers workers, ChosenComponent chosen) {
    this.workers = workers;
    this.chosen = chosen;
    stage = workers.stage();
    random = new SplittableRandom(workers.seedFor(chosen));
  }

  @Override
  public Settings settings() {
    return chosen.settings();
  }

  @Override
  public PatternProblem root() {
    return stage.root();
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public Optional<Packing> best() {
    return stage.run().incumbent().best().map(Incumbent.Best::packing);
  }

  @Override
  public long cutoff() {
    return stage.cutoff();
  }

  @Override
  public long bound() {
    return stage.bound();
  }

  @Override
  public boolean shouldStop() {
    return stage.shouldStop();
  }

  @Override
  public double secondsLeft() {
    return stage.secondsLeft();
  }

  @Override
  public boolean offer(Packing packing) {
    return counted(
        stage.offer(
            packing,
            chosen.component(),
            workers.node,
            value -> workers.upperBound = Math.min(workers.upperBound, value)));
  }

  @Override
  public void offerColumns(List<Column> columns) {
    boolean anyNew = false;
    for (Column column : columns) {
      if (!stage.root().admits(column)) {
        throw new ComponentFault(
            chosen.component(),
            "offered an invalid column: " + stage.root().faultOf(column).orElse(""));
      }
      anyNew |= workers.pool().add(column);
    }
    counted(anyNew);
  }

  @Override
  public void prove(long bound) {
    counted(stage.proveBelowCutoff(bound, chosen.component()));
  }

  private boolean counted(boolean success) {
    if (success) {
      stage.run().efforts().of(chosen.component()).succeeded();
    }
    return success;
  }

  @Override
  public LinearProgram newLinearProgram() {
    WorkerHandle<LpBackend> lp = workers.lp();
    return lp.ask(backend -> backend.create(lp.chosen().settings()));
  }

  @Override
  public MipResult solveMip(MipModel model, MipOptions options, StopSignal stop) {
    StopSignal either =
        new StopSignal() {
          @Override
          public boolean shouldStop() {
            return stage.shouldStop() || stop.shouldStop();
          }

          @Override
          public double secondsLeft() {
            return Math.min(stage.secondsLeft(), stop.secondsLeft());
          }
        };
    WorkerHandle<MipBackend> mip = workers.mip();
    MipResult result =
        mip.ask(backend -> backend.solve(model, options, mip.chosen().settings(), either));
    if (result.complete() || result.values().isPresent()) {
      mip.succeeded();
    }
    return result;
  }

  @Override
  public Node relax(PatternProblem problem) {
    return RelaxationSolver.solve(
        workers, RelaxationTask.fresh(problem, Long.MIN_VALUE, RelaxationTask.UNWATCHED));
  }

  @Override
  public long explore(PatternProblem problem, long nodeLimit) {
    return new BranchAndPrice(workers, chosen.component(), problem, nodeLimit, false).run();
  }

  @Override
  public void branchAndPrice(long nodeLimit) {
    prove(
        new BranchAndPrice(
                workers,
                chosen.component(),
                stage.root(),
                Math.min(nodeLimit, stage.run().request().nodeLimit()),
                true)
            .run());
  }

  @Override
  public void log(String message) {
    stage.run().log(chosen.id(), message);
  }

  @Override
  public void waitOffTheClock(Runnable wait) {
    workers.stage().run().clock().waitOffTheClock(wait);
  }
}
