package org.packwright.engine.tree;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Requirement;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.Reduction;
import org.packwright.api.solve.Search;
import org.packwright.api.solve.Solver;
import org.packwright.api.solve.Stabilizer;
import org.packwright.engine.compose.ChosenComponent;
import org.packwright.engine.compose.Composition;
import org.packwright.engine.master.ColumnPool;
import org.packwright.engine.master.MasterWorkers;
import org.packwright.engine.master.RelaxationTask;
import org.packwright.engine.master.WorkerHandle;
import org.packwright.engine.state.EffortCounters;
import org.packwright.engine.state.Stage;

/**
 * One thread's workers for a stage. After a swap, a component that stays with the same settings
 * keeps its worker.
 */
public final class ThreadWorkers implements MasterWorkers {
  private static final int MOST_IDLE_ROUNDS = 100;

  private final Stage stage;
  private final ColumnPool pool;
  private final int number;
  private final EffortCounters.Stopwatch stopwatch;
  private final Map<ChosenComponent, WorkerHandle<?>> started = new HashMap<>();
  private final Map<Kind, List<? extends WorkerHandle<?>>> current = new EnumMap<>(Kind.class);
  private final Map<WorkerHandle<?>, Set<Heuristic.Moment>> moments = new HashMap<>();
  private Composition composition;
  private volatile @Nullable OpenNodes watchedTree;

  /** The id of the tree node being solved. */
  int node = RelaxationTask.UNWATCHED;

  /** The least value of the packings that were offered at that node. */
  long upperBound = Long.MAX_VALUE;

  /** The lanes of a stage differ in their number, and with it in their random numbers. */
  public ThreadWorkers(Stage stage, ColumnPool pool, int number) {
    this.stage = stage;
    this.pool = pool;
    this.number = number;
    stopwatch = stage.run().efforts().newStopwatch();
    composition = stage.run().composition();
  }

  /**
   * Constructs until there is a packing, then bounds, constructs some more, and leaves the rest to
   * the solver.
   */
  public void solveStage() {
    Iterator<WorkerHandle<Heuristic.Worker>> heuristics = heuristics().iterator();
    stage.withOvertime(() -> {
      while (stage.cutoff() == Long.MAX_VALUE && heuristics.hasNext()) {
        construct(heuristics.next());
      }
    });
    bounds().forEach(this::takeBound);
    while (!stage.shouldStop() && heuristics.hasNext()) {
      construct(heuristics.next());
    }
    if (!stage.shouldStop()) {
      WorkerHandle<Solver> solver =
          handles(Kind.SOLVER, Solver.class, (service, _) -> service).getFirst();
      solver.tell(service -> service.solve(new ComponentContext(this, solver.chosen())));
    }
  }

  /**
   * Work for a thread that has no node yet. The heuristics construct once more with its own random
   * numbers, and those that can search on at nodes go on doing so.
   */
  void constructWhile(BooleanSupplier idle) {
    List<WorkerHandle<Heuristic.Worker>> next = heuristics(Heuristic.Moment.CONSTRUCTION);
    for (int round = 0; round < MOST_IDLE_ROUNDS; round++) {
      for (WorkerHandle<Heuristic.Worker> heuristic : next) {
        if (stage.shouldStop() || !idle.getAsBoolean()) {
          return;
        }
        construct(heuristic);
      }
      next = next.stream().filter(heuristic -> wants(heuristic, Heuristic.Moment.NODE)).toList();
    }
  }

  private void takeBound(WorkerHandle<Bound.Worker> bound) {
    if (stage.isSettled()) {
      return;
    }
    bound.tell(worker -> {
      try {
        long value = Math.max(stage.bound(), worker.bound(stage.root()));
        if (stage.prove(
            value == Long.MAX_VALUE ? value : worker.roundUp(stage.root(), value),
            bound.component())) {
          bound.succeeded();
        }
      } catch (InfeasibleException e) {
        stage.proveInfeasible(String.valueOf(e.getMessage()), bound.component());
        bound.succeeded();
      }
    });
  }

  /** What the nodes that are still open require of any pricer. */
  public Set<Class<? extends Requirement>> requirementsOfOpenNodes() {
    OpenNodes tree = watchedTree;
    return tree == null ? Set.of() : tree.requirements();
  }

  void watch(OpenNodes tree) {
    watchedTree = tree;
  }

  ThreadWorkers sibling(int otherNumber) {
    return new ThreadWorkers(stage, pool, otherNumber);
  }

  long seedFor(ChosenComponent chosen) {
    return Objects.hash(chosen.id(), stage.root().stage(), stage.pass(), number)
        + 0x9E3779B97F4A7C15L * stage.run().request().seed();
  }

  @Override
  public Stage stage() {
    return stage;
  }

  @Override
  public ColumnPool pool() {
    return pool;
  }

  @Override
  public WorkerHandle<LpBackend> lp() {
    return only(Kind.LP, handles(Kind.LP, LpBackend.class, (service, _) -> service));
  }

  WorkerHandle<MipBackend> mip() {
    return only(Kind.MIP, handles(Kind.MIP, MipBackend.class, (service, _) -> service));
  }

  @Override
  public List<WorkerHandle<Pricer.Worker>> pricers() {
    return handles(Kind.PRICER, Pricer.class, Pricer::start);
  }

  @Override
  public List<WorkerHandle<Stabilizer.Worker>> stabilizers() {
    return handles(Kind.STABILIZER, Stabilizer.class, Stabilizer::start);
  }

  @Override
  public List<WorkerHandle<Heuristic.Worker>> heuristics(Heuristic.Moment moment) {
    return heuristics().stream().filter(heuristic -> wants(heuristic, moment)).toList();
  }

  private boolean wants(WorkerHandle<Heuristic.Worker> heuristic, Heuristic.Moment moment) {
    return moments
        .computeIfAbsent(heuristic, _ -> heuristic.askUncounted(Heuristic.Worker::moments))
        .contains(moment);
  }

  private void construct(WorkerHandle<Heuristic.Worker> heuristic) {
    if (wants(heuristic, Heuristic.Moment.CONSTRUCTION)) {
      heuristic.tell(worker -> worker.construct(stage.root()));
    }
  }

  private List<WorkerHandle<Heuristic.Worker>> heuristics() {
    return handles(Kind.HEURISTIC, Heuristic.class, Heuristic::start);
  }

  @Override
  public List<WorkerHandle<Reduction.Worker>> reductions() {
    return handles(Kind.REDUCTION, Reduction.class, Reduction::start);
  }

  List<WorkerHandle<Bound.Worker>> bounds() {
    return handles(Kind.BOUND, Bound.class, Bound::start);
  }

  List<WorkerHandle<CutSeparator.Worker>> separators() {
    return handles(Kind.CUTS, CutSeparator.class, CutSeparator::start);
  }

  List<WorkerHandle<BranchingRule.Worker>> rules() {
    return handles(Kind.BRANCHING, BranchingRule.class, BranchingRule::start);
  }

  List<WorkerHandle<BranchingSelection.Worker>> selections() {
    return handles(Kind.SELECTION, BranchingSelection.class, BranchingSelection::start);
  }

  /** The service itself, as every tree starts a worker of its own. */
  WorkerHandle<Search> search() {
    return only(Kind.SEARCH, handles(Kind.SEARCH, Search.class, (service, _) -> service));
  }

  @Override
  public long roundUp(PatternProblem problem, long bound) {
    long lifted = bound;
    for (WorkerHandle<Bound.Worker> handle : bounds()) {
      long known = lifted;
      if (known != Long.MAX_VALUE) {
        lifted =
            Math.max(known, handle.<Long>askUncounted(worker -> worker.roundUp(problem, known)));
      }
      if (lifted > known) {
        handle.countCall();
        handle.succeeded();
        stage.run().relyOn(handle.component());
      }
    }
    return lifted;
  }

  private static <W> WorkerHandle<W> only(Kind kind, List<WorkerHandle<W>> handles) {
    if (handles.isEmpty()) {
      throw new IllegalStateException(
          "the pipeline has no " + kind.id() + " component; declare needing(Kind." + kind + ")");
    }
    return handles.getFirst();
  }

  // Each kind is only ever asked for with its own worker type.
  @SuppressWarnings("unchecked")
  private <C extends PackingComponent, W> List<WorkerHandle<W>> handles(
      Kind kind, Class<C> type, BiFunction<C, Context, W> start) {
    if (composition != stage.run().composition()) {
      composition = stage.run().composition();
      current.clear();
    }
    List<? extends WorkerHandle<?>> handles = current.get(kind);
    if (handles == null) {
      handles =
          composition.of(stage.root().stage(), kind).stream()
              .map(chosen ->
                  started.computeIfAbsent(
                      chosen,
                      _ ->
                          new WorkerHandle<>(
                              chosen,
                              stage.run().efforts().of(chosen.component()),
                              stopwatch,
                              () ->
                                  start.apply(
                                      type.cast(chosen.component()),
                                      new ComponentContext(this, chosen)))))
              .toList();
      current.put(kind, handles);
    }
    return (List<WorkerHandle<W>>) handles;
  }
}
