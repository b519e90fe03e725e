package org.packwright.engine.master;

import java.util.List;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.Reduction;
import org.packwright.api.solve.Stabilizer;
import org.packwright.engine.state.Stage;

/**
 * The workers that column generation calls on, all on one thread. They may change between any two
 * rounds.
 */
public interface MasterWorkers {
  Stage stage();

  ColumnPool pool();

  WorkerHandle<LpBackend> lp();

  List<WorkerHandle<Pricer.Worker>> pricers();

  List<WorkerHandle<Stabilizer.Worker>> stabilizers();

  /** The heuristics that want to be called at a moment. */
  List<WorkerHandle<Heuristic.Worker>> heuristics(Heuristic.Moment moment);

  List<WorkerHandle<Reduction.Worker>> reductions();

  /** A node's bound, lifted by the pipeline's bounds. */
  long roundUp(PatternProblem problem, long bound);
}
