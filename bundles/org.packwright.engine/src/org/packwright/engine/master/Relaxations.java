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
public final class Relaxations {
  private Relaxations() {}

  /**
   * Solves a task. Whenever a better packing lets the reductions tighten the problem, it goes on
   * with a new master.
   */
  public static SolvedNode solve(Crew crew, Task given) {
    Task task = given.with(given.problem().with(tightenings(crew, given.problem())));
    while (true) {
      Rows rows = new Rows(task.problem(), task.cuts());
      SafeBound bound = new SafeBound(crew, task.problem(), task.bound());
      if (rows.contradictory()) {
        bound.proveInfeasible(null);
      }
      if (bound.rounded() >= crew.stage().cutoff() && task.start().isPresent()) {
        return SolvedNode.unsolved(crew, task, rows, bound);
      }
      try (Master master = master(crew, task, rows)) {
        ColumnGeneration generation = new ColumnGeneration(crew, task, master, bound);
        SolvedNode solved = generation.run();
        if (generation.tightenings().isEmpty()) {
          return solved;
        }
        task =
            new Task(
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

  static List<Tightening> tightenings(Crew crew, PatternProblem problem) {
    List<Tightening> found = new ArrayList<>();
    for (Slot<Reduction.Worker> reduction : crew.reductions()) {
      if (found.addAll(reduction.ask(worker -> worker.beforeLp(problem)))) {
        reduction.succeeded();
      }
    }
    return found;
  }

  private static Master master(Crew crew, Task task, Rows rows) {
    PatternProblem problem = task.problem();
    if (task.start().isPresent()) {
      Inheritance inheritance = new Inheritance(task.start().get(), problem);
      Master master =
          new Master(
              rows,
              crew,
              List.copyOf(inheritance.columns.keySet()),
              List.of(),
              task.start().get().artificialWeight);
      master.startFrom(inheritance);
      return master;
    }
    Stream<Column> best =
        crew.stage().run().incumbent().best().stream()
            .flatMap(found -> found.packing().bins().keySet().stream());
    List<Column> known =
        Stream.concat(best, crew.pool().all().stream())
            .map(problem::contract)
            .filter(column -> Inheritance.suits(problem, column))
            .toList();
    return new Master(
        rows,
        crew,
        known,
        task.effort() == Node.Effort.FULL ? Exchanges.proposedBy(crew, problem) : List.of(),
        0);
  }
}
