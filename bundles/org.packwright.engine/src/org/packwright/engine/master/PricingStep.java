package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.api.solve.Stabilizer;

/**
 * One master's pricing step: the pool, then the pricers from cheap to exact, at stabilized duals
 * first.
 */
final class PricingStep {
  /**
   * A round's outcome.
   *
   * @param columns new columns that improve the LP
   * @param prices the LP's own duals
   */
  record Round(String pricer, List<Column> columns, IntegerDuals prices) {}

  private record Answer(String pricer, List<Column> columns) {}

  private static final int MOST_MISSES = 3;

  private final MasterWorkers workers;
  private final RestrictedMaster master;
  private final DualScaler scaler;
  private final SafeBound bound;
  private final PatternProblem problem;
  private final boolean needsOwnBound;
  private final Set<WorkerHandle<Stabilizer.Worker>> primed = new HashSet<>();

  /** The stabilizers that have moved the duals now being priced. */
  private final List<WorkerHandle<Stabilizer.Worker>> moving = new ArrayList<>();

  private boolean poolWorthAsking = true;

  PricingStep(
      MasterWorkers workers,
      RelaxationTask task,
      RestrictedMaster master,
      DualScaler scaler,
      SafeBound bound) {
    needsOwnBound =
        task.start().isEmpty() || (task.depth() == 0 && task.node() != RelaxationTask.UNWATCHED);
    this.workers = workers;
    this.master = master;
    this.scaler = scaler;
    this.bound = bound;
    problem = master.rows.problem;
  }

  Round price() {
    IntegerDuals actual = scaler.prices(master.duals(), master.seekingFeasibility());
    if (poolWorthAsking) {
      // The pool gives no bound, so it is asked only as long as it fills a round.
      int wanted = master.rows.count / 4 + 1;
      List<Column> pooled = improving(workers.pool().improving(actual.pricing, wanted), actual);
      poolWorthAsking = pooled.size() == wanted;
      if (pooled.size() > wanted / 4) {
        return new Round("pool", pooled, actual);
      }
    }
    for (int misses = 0; ; misses++) {
      double[] duals =
          misses < MOST_MISSES && !master.seekingFeasibility()
              ? stabilized(misses)
              : master.duals();
      boolean own = Arrays.equals(duals, master.duals());
      Answer answer =
          own
              ? ask(actual, duals, sufficientBound(actual))
              : ask(scaler.prices(duals, false), duals, Long.MIN_VALUE);
      List<Column> columns = improving(answer.columns, actual);
      if (own || !columns.isEmpty() || bound.rounded() >= workers.stage().cutoff()) {
        if (!own) {
          moving.forEach(WorkerHandle::succeeded);
        }
        columns.forEach(column -> workers.pool().add(problem.expand(column)));
        return new Round(answer.pricer, columns, actual);
      }
    }
  }

  /**
   * A node whose LP lies below the cutoff will be split whatever its bound, so only the root needs
   * one.
   */
  private long sufficientBound(IntegerDuals prices) {
    if (master.seekingFeasibility()) {
      return prices.pricing.threshold();
    }
    double below = Math.ceil(master.value() - Node.TOLERANCE) - 1;
    double cutoff = workers.stage().cutoff();
    boolean willBeSplit =
        below < cutoff - 1
            && !needsOwnBound
            && master.solution().stream().anyMatch(share -> share.fractionality() > Node.TOLERANCE);
    return willBeSplit ? Long.MIN_VALUE : prices.leastToExceed(Math.min(below, cutoff - 1));
  }

  private List<Column> improving(List<Column> columns, IntegerDuals prices) {
    return columns.stream()
        .filter(column ->
            !master.holds(column)
                && prices.pricing.reducedCost(column) < prices.pricing.threshold())
        .distinct()
        .toList();
  }

  private double[] stabilized(int misses) {
    double[] duals = master.duals();
    moving.clear();
    for (WorkerHandle<Stabilizer.Worker> stabilizer : workers.stabilizers()) {
      if (primed.add(stabilizer)) {
        stabilizer.tell(Stabilizer.Worker::reset);
      }
      double[] given = duals;
      duals = stabilizer.ask(worker -> worker.adjust(given.clone(), misses));
      if (duals.length != given.length) {
        throw stabilizer.fault("returned " + duals.length + " duals for " + given.length + " rows");
      }
      if (!Arrays.equals(duals, given)) {
        moving.add(stabilizer);
      }
    }
    return duals;
  }

  private Answer ask(IntegerDuals prices, double[] duals, long sufficientBound) {
    PricingProblem pricing = prices.pricing.withSufficientBound(sufficientBound);
    List<Column> columns =
        new ArrayList<>(
            IntStream.of(pricing.openBinTypes())
                .mapToObj(Column::of)
                .filter(problem::admits)
                .toList());
    String answered = "";
    for (WorkerHandle<Pricer.Worker> pricer : workers.pricers()) {
      PricingResult result = ask(pricer, pricing);
      for (Column column : result.columns()) {
        if (!problem.admits(column)) {
          throw pricer.fault("returned an invalid column: " + problem.faultOf(column).orElse(""));
        }
      }
      answered = pricer.id();
      columns.addAll(result.columns());
      result
          .leastReducedCost()
          .ifPresent(least -> takeProof(prices, duals, least, columns, pricer));
      boolean improved = !improving(result.columns(), prices).isEmpty();
      if (improved) {
        pricer.succeeded();
      }
      if (improved
          || result.leastReducedCost().orElse(Long.MIN_VALUE) >= pricing.sufficientBound()
          || workers.stage().shouldStop()) {
        break;
      }
    }
    return new Answer(answered, columns);
  }

  /** A pricer sees only the penalties that it honours; if that is not all, it proves nothing. */
  private static PricingResult ask(WorkerHandle<Pricer.Worker> pricer, PricingProblem pricing) {
    List<PricingProblem.Penalty> honoured = honoured(pricer, pricing);
    if (honoured.size() == pricing.penalties().size()) {
      return pricer.ask(worker -> worker.price(pricing));
    }
    PricingProblem simpler = pricing.relaxed(pricing.problem(), honoured);
    return PricingResult.heuristic(pricer.ask(worker -> worker.price(simpler)).columns());
  }

  static List<PricingProblem.Penalty> honoured(
      WorkerHandle<Pricer.Worker> pricer, PricingProblem pricing) {
    Descriptor descriptor = pricer.component().descriptor();
    return pricing.penalties().stream()
        .filter(penalty -> descriptor.canHonour(penalty.term().getClass()))
        .toList();
  }

  private void takeProof(
      IntegerDuals prices,
      double[] duals,
      long claimed,
      List<Column> columns,
      WorkerHandle<Pricer.Worker> pricer) {
    Optional<Column> best =
        columns.stream().min(Comparator.comparingLong(prices.pricing::reducedCost));
    long least = Math.min(claimed, best.map(prices.pricing::reducedCost).orElse(claimed));
    if (master.seekingFeasibility()) {
      if (prices.proveInfeasible(least)) {
        workers.stage().run().relyOn(pricer.component());
        bound.proveInfeasible(prices, pricer.component());
      }
      return;
    }
    double value = bound.update(prices, least, pricer.component());
    if (!primed.isEmpty()) {
      double bins = master.solution().stream().mapToDouble(Node.Share::value).sum();
      double[] subgradient =
          best.isPresent() ? prices.subgradient(best.get(), bins) : new double[duals.length];
      workers.stabilizers().stream()
          .filter(primed::contains)
          .forEach(stabilizer ->
              stabilizer.tell(worker -> worker.observe(duals.clone(), value, subgradient)));
    }
  }
}
