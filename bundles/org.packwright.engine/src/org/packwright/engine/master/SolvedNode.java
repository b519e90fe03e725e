package org.packwright.engine.master;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.Column;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.solve.DualProof;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;

/** A problem with the outcome of its column generation. */
public final class SolvedNode implements Node {
  private final MasterWorkers workers;
  private final RelaxationTask task;
  private final SafeBound bound;
  private final @Nullable LpSolution lp;
  private final WarmStart warmStart;

  SolvedNode(MasterWorkers workers, RelaxationTask task, SafeBound bound, LpSolution lp) {
    this(workers, task, bound, lp, lp.warmStart);
  }

  private SolvedNode(
      MasterWorkers workers,
      RelaxationTask task,
      SafeBound bound,
      @Nullable LpSolution lp,
      WarmStart warmStart) {
    this.workers = workers;
    this.task = task;
    this.bound = bound;
    this.lp = lp;
    this.warmStart = warmStart;
  }

  /** A node whose LP was not needed, was stopped, or failed. */
  static SolvedNode unsolved(
      MasterWorkers workers, RelaxationTask task, MasterRows rows, SafeBound bound) {
    return new SolvedNode(
        workers,
        task,
        bound,
        null,
        task.start()
            .orElseGet(
                () -> new WarmStart(rows, new AuxiliaryVariables(rows), List.of(), null, 0)));
  }

  /** What the children start from. */
  public WarmStart warmStart() {
    return warmStart;
  }

  /** The cuts worth passing on. */
  public List<Row> bindingCuts() {
    return lp == null ? task.cuts() : lp.bindingCuts();
  }

  /** The pricer on whose word the bound rose here. */
  public Optional<PackingComponent> prover() {
    return bound.prover();
  }

  /** Whether some pricer answered exactly. */
  public boolean pricedExactly() {
    return bound.lagrangian() > Double.NEGATIVE_INFINITY;
  }

  /** The master as plain data. */
  public Optional<NodeDetail> detail() {
    return Optional.ofNullable(lp).map(solution -> NodeDetails.of(solution, bound, List.of()));
  }

  /** The LP solution as a packing of the original problem, if it is one. */
  public Optional<Packing> integralPacking() {
    if (!feasible() || solution().stream().anyMatch(share -> share.fractionality() > TOLERANCE)) {
      return Optional.empty();
    }
    Map<Column, Long> bins = new LinkedHashMap<>();
    solution().forEach(share -> bins.put(share.column(), Math.round(share.value())));
    Packing packing = new Packing(bins);
    long[] packed = packing.packed(problem().items().size());
    boolean covers =
        IntStream.range(0, packed.length)
            .allMatch(item -> packed[item] >= problem().item(item).required());
    return covers ? Optional.of(problem().complete(packing)) : Optional.empty();
  }

  @Override
  public PatternProblem problem() {
    return task.problem();
  }

  @Override
  public int depth() {
    return task.depth();
  }

  @Override
  public double value() {
    return lp == null ? Double.POSITIVE_INFINITY : lp.value;
  }

  @Override
  public long bound() {
    return bound.rounded();
  }

  @Override
  public boolean feasible() {
    return lp != null && lp.feasible;
  }

  @Override
  public List<Share> solution() {
    return lp == null ? List.of() : lp.shares;
  }

  @Override
  public List<Column> columns() {
    return lp == null
        ? List.of()
        : Stream.concat(warmStart.columns.stream(), lp.retired.stream()).distinct().toList();
  }

  @Override
  public double dual(int item) {
    return lp == null ? 0 : lp.prices.dual(lp.rows.ofItem[item]);
  }

  @Override
  public double reducedCost(Column column) {
    return lp == null ? 0 : lp.prices.reducedCost(column);
  }

  @Override
  public double valueOf(Measure measure) {
    return lp == null ? Double.NaN : lp.valueOf(measure);
  }

  @Override
  public Optional<DualProof> proof() {
    return bound.proof();
  }

  @Override
  public Node probe(List<? extends Decision> decisions, Effort effort) {
    return RelaxationSolver.solve(
        workers,
        new RelaxationTask(
            problem().with(decisions),
            bindingCuts(),
            Optional.of(warmStart),
            bound(),
            depth(),
            RelaxationTask.UNWATCHED,
            effort));
  }

  @Override
  public Optional<List<Column>> enumerate(int limit) {
    Optional<DualProof> proof = proof();
    if (proof.isEmpty()) {
      return Optional.empty();
    }
    for (WorkerHandle<Pricer.Worker> pricer : workers.pricers()) {
      PricingProblem prices = proof.get().prices();
      if (PricingStep.honoured(pricer, prices).size() < prices.penalties().size()) {
        continue;
      }
      Optional<List<Column>> columns =
          pricer.ask(worker -> worker.enumerate(prices, proof.get().reducedCostLimit(), limit));
      if (columns.isPresent()) {
        columns.get().stream()
            .filter(column -> !problem().admits(column))
            .findFirst()
            .ifPresent(column -> {
              throw pricer.fault(
                  "listed an invalid column: " + problem().faultOf(column).orElse(""));
            });
        return columns;
      }
    }
    return Optional.empty();
  }
}
