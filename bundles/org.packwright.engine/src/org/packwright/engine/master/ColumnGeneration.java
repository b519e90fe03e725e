package org.packwright.engine.master;

import java.util.Collections;
import java.util.List;
import org.packwright.api.model.Column;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;
import org.packwright.engine.state.RunClock;
import org.packwright.engine.state.Stage;

/**
 * The column generation loop: solve the master, price, add the columns, until the bound cannot
 * move.
 */
final class ColumnGeneration {
  private static final int FEW_ROUNDS = 3;

  /** In bins. Stopping any earlier saves rounds, but gives dives and branching a poor guide. */
  private static final double CLOSE_ENOUGH = 0.01;

  private static final double LP_NOISE = 1e-8;
  private static final double ARTIFICIAL_STEP = 16;
  private static final double WEIGHT_BEFORE_FEASIBILITY_PHASE = 32;
  private static final double HIGHEST_WEIGHT = 1e7;

  private final MasterWorkers workers;
  private final Stage stage;
  private final RelaxationTask task;
  private final RestrictedMaster master;
  private final SafeBound bound;
  private final DualScaler scaler;
  private final PricingStep pricing;
  private long cutoffSeen;
  private boolean feasibilityTried;
  private List<Tightening> tightenings = List.of();

  ColumnGeneration(
      MasterWorkers workers, RelaxationTask task, RestrictedMaster master, SafeBound bound) {
    this.workers = workers;
    this.task = task;
    this.master = master;
    this.bound = bound;
    stage = workers.stage();
    scaler = new DualScaler(master, stage.root());
    pricing = new PricingStep(workers, task, master, scaler, bound);
    cutoffSeen = stage.cutoff();
  }

  SolvedNode run() {
    for (int round = 0; !master.rows.contradictory() && master.solve(); round++) {
      master.creditExchanges();
      offerToHeuristics();
      List<Column> columns = hasRoundsLeft(round) ? priceAndReport() : List.of();
      if (isClosed() || stage.shouldStop() || canTighten()) {
        return solved(true);
      }
      if (!columns.isEmpty() && !hasConverged()) {
        separateDualInequalities();
        master.cleanUp();
        master.add(columns);
      } else if (!hasRoundsLeft(round) || !enterNextPhase()) {
        return solved(true);
      }
    }
    return solved(false);
  }

  /** What a better packing has made possible; the caller goes on with a new master. */
  List<Tightening> tightenings() {
    return tightenings;
  }

  private boolean hasRoundsLeft(int round) {
    return !isClosed()
        && !stage.shouldStop()
        && (task.effort() == Node.Effort.FULL
            || (task.effort() == Node.Effort.FEW_ROUNDS && round < FEW_ROUNDS));
  }

  private boolean isClosed() {
    return bound.rounded() >= stage.cutoff();
  }

  /**
   * More rounds could not raise the rounded bound, and the solution is close enough to the LP's
   * optimum to guide the search.
   */
  private boolean hasConverged() {
    if (master.seekingFeasibility() || master.usesArtificials()) {
      return !master.usesArtificials();
    }
    double value = master.value();
    return bound.cannotRise(value, LP_NOISE / Math.max(1, master.costFactor))
        && value - bound.lagrangian() <= CLOSE_ENOUGH * Math.max(1, scaler.bins.leastCost);
  }

  /** Returns whether there is more to do once no column improves the LP. */
  private boolean enterNextPhase() {
    if (master.hasExchanges()) {
      master.dropExchanges();
    } else if (master.seekingFeasibility()) {
      master.seekFeasibility(false);
    } else if (!master.usesArtificials() || master.artificialWeight() > HIGHEST_WEIGHT) {
      return false;
    } else if (master.artificialWeight() >= WEIGHT_BEFORE_FEASIBILITY_PHASE && !feasibilityTried) {
      feasibilityTried = true;
      master.seekFeasibility(true);
    } else {
      master.multiplyArtificialCost(ARTIFICIAL_STEP);
    }
    return true;
  }

  private boolean canTighten() {
    if (stage.cutoff() < cutoffSeen && !master.hasExchanges()) {
      cutoffSeen = stage.cutoff();
      tightenings = RelaxationSolver.tightenings(workers, task.problem());
    }
    return !tightenings.isEmpty();
  }

  private void separateDualInequalities() {
    if (master.hasExchanges()) {
      master.addExchanges(DualInequalityColumns.violatedIn(workers, master));
    }
  }

  private void offerToHeuristics() {
    if (!master.seekingFeasibility() && task.effort() == Node.Effort.FULL) {
      List<Node.Share> solution = Collections.unmodifiableList(master.solution());
      workers
          .heuristics(Heuristic.Moment.ROUND)
          .forEach(
              heuristic -> heuristic.tell(worker -> worker.afterRound(task.problem(), solution)));
    }
  }

  private List<Column> priceAndReport() {
    if (isWatched()) {
      stage
          .run()
          .events()
          .sendToTree(() -> NodeDetails.solved(task.node(), master, bound, this::duals));
    }
    PricingStep.Round round = pricing.price();
    if (task.node() == RelaxationTask.UNWATCHED) {
      stage.run().clock().reached(RunClock.Step.ANY);
      return round.columns();
    }
    if (task.depth() == 0) {
      bound.prover().ifPresent(pricer -> stage.proveBelowCutoff(bound.rounded(), pricer));
    }
    stage.run().events().sendToTree(() -> NodeDetails.round(task.node(), master, bound, round));
    stage.run().clock().reached(RunClock.Step.ROUND);
    return round.columns();
  }

  private SolvedNode solved(boolean lpSolved) {
    if (!lpSolved) {
      return SolvedNode.unsolved(workers, task, master.rows, bound);
    }
    return new SolvedNode(workers, task, bound, new LpSolution(master, duals(), isWatched()));
  }

  private IntegerDuals duals() {
    return scaler.prices(master.duals(), master.seekingFeasibility());
  }

  private boolean isWatched() {
    return task.node() != RelaxationTask.UNWATCHED && stage.run().events().watchesTree();
  }
}
