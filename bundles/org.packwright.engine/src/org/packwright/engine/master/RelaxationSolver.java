package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Reduction;

/** Sets up a task's master and runs column generation on it. */
public final class RelaxationSolver {
  private RelaxationSolver() {}

  /**
   * Solves a task. Whenever a better packing lets the reductions tighten the problem, it goes on
   * with a new master.
   */
  public static SolvedNode solve(MasterWorkers workers, RelaxationTask given) {
    RelaxationTask task = given.with(given.problem().with(tightenings(workers, given.problem())));
    while (true) {
      MasterRows rows = new MasterRows(task.problem(), task.cuts());
      SafeBound bound = new SafeBound(workers, task.problem(), task.bound());
      if (rows.contradictory()) {
        bound.proveInfeasible(null, null);
      }
      if (bound.rounded() >= workers.stage().cutoff() && task.start().isPresent()) {
        return SolvedNode.unsolved(workers, task, rows, bound);
      }
      try (RestrictedMaster master = master(workers, task, rows)) {
        ColumnGeneration generation = new ColumnGeneration(workers, task, master, bound);
        SolvedNode solved = generation.run();
        if (given.node() != RelaxationTask.UNWATCHED) {
          workers
              .stage()
              .run()
              .request()
              .proofLog()
              .ifPresent(
                  log -> bound.forProofLog().ifPresent(duals -> log.bounded(given.node(), duals)));
        }
        if (generation.tightenings().isEmpty()) {
          return solved;
        }
        task =
            new RelaxationTask(
                task.problem().with(generation.tightenings()),
                task.cuts(),
                Optional.of(solved.warmStart()),
                solved.bound(),
                task.depth(),
                task.node(),
                task.effort());
      }
    }
  }

  static List<Tightening> tightenings(MasterWorkers workers, PatternProblem problem) {
    List<Tightening> found = new ArrayList<>();
    for (WorkerHandle<Reduction.Worker> reduction : workers.reductions()) {
      if (found.addAll(reduction.ask(worker -> worker.beforeLp(problem)))) {
        reduction.succeeded();
        workers.stage().run().relyOn(reduction.component());
      }
    }
    return found;
  }

  private static RestrictedMaster master(
      MasterWorkers workers, RelaxationTask task, MasterRows rows) {
    PatternProblem problem = task.problem();
    if (task.start().isPresent()) {
      InheritedBasis inheritance = new InheritedBasis(task.start().get(), problem);
      RestrictedMaster master =
          new RestrictedMaster(
              rows,
              workers,
              List.copyOf(inheritance.columns.keySet()),
              List.of(),
              task.start().get().artificialWeight);
      master.startFrom(inheritance);
      return master;
    }
    Stream<Column> best =
        workers.stage().run().incumbent().best().stream()
            .flatMap(found -> found.packing().bins().keySet().stream());
    List<Column> known =
        Stream.concat(best, workers.pool().all().stream())
            .map(problem::contract)
            .filter(column -> InheritedBasis.suits(problem, column))
            .toList();
    return new RestrictedMaster(
        rows,
        workers,
        known,
        task.effort() == Node.Effort.FULL
            ? DualInequalityColumns.proposedBy(workers, problem)
            : List.of(),
        0);
  }
}
