package org.packwright.testkit;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Result;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.Reduction;
import org.packwright.api.solve.Search;
import org.packwright.api.solve.Solver;
import org.packwright.api.solve.Stabilizer;

/** A solver that spends each stage questioning the component under test. One for each run. */
final class Examiner implements Solver {
  private static final String ID = "conformance-examiner";
  private static final int NODES_TO_REACH_NEXT_STAGE = 50;

  private final Subject subject;
  private final Catalog catalog;
  private final Function<PatternProblem, List<Packing>> oracle;
  private final Descriptor descriptor;
  private volatile boolean answered;
  private volatile boolean busy;
  private volatile @Nullable RuntimeException failure;

  private Examiner(
      Subject subject, Catalog catalog, Function<PatternProblem, List<Packing>> oracle) {
    this.oracle = oracle;
    this.subject = subject;
    this.catalog = catalog;
    descriptor =
        Descriptor.of(ID, "Questions a component.")
            .needing(
                Stream.concat(Stream.of(Kind.LP), subject.descriptor().needs().stream())
                    .toArray(Kind[]::new));
  }

  /**
   * Whether the component gave answers on a problem, all of them right.
   *
   * @throws Violation for a wrong one
   * @throws Oracle.OutOfReach if the problem cannot be enumerated
   */
  static boolean examine(
      Engine engine,
      Catalog catalog,
      Subject subject,
      PatternProblem problem,
      Function<PatternProblem, List<Packing>> oracle,
      long seed) {
    Oracle.columns(problem);
    Examiner examiner = new Examiner(subject, catalog, oracle);
    Result result =
        engine.solve(
            new BareVariant(problem)
                .request()
                .withComponent(examiner)
                .withPipeline(Pipeline.DEFAULT.use(Kind.SOLVER, ID))
                .withSeed(seed)
                .withTimeLimit(Runs.SECONDS));
    RuntimeException failure = examiner.failure;
    if (failure != null) {
      throw failure;
    }
    if (examiner.busy) {
      throw new Runs.Hung(problem);
    }
    if (result.status() == Result.Status.ERROR) {
      throw new Violation("the run failed: " + result.message(), problem);
    }
    return examiner.answered;
  }

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public void solve(Control control) {
    Trial trial = new Trial(control, subject, oracle);
    busy = true;
    try {
      if (failure == null && subject.objection(control.root()).isEmpty()) {
        question(trial);
        answered |= trial.hasAnswers();
      }
    } catch (Violation | Oracle.OutOfReach e) {
      failure = e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      failure = trial.violation(Violation.thrown(e));
    }
    busy = control.secondsLeft() <= 0;
    if (failure == null && control.root().stage() + 1 < control.root().objectives().size()) {
      control.branchAndPrice(NODES_TO_REACH_NEXT_STAGE);
    }
  }

  private void question(Trial trial) {
    switch (subject.component()) {
      case Bound bound -> BoundCheck.run(trial, bound);
      case Heuristic heuristic -> NodeChecks.heuristic(trial, heuristic);
      case Pricer pricer -> PricerCheck.run(trial, pricer, catalog);
      case CutSeparator separator -> NodeChecks.cuts(trial, separator);
      case Reduction reduction -> NodeChecks.reduction(trial, reduction);
      case BranchingRule rule -> BranchingCheck.run(trial, rule);
      case Stabilizer stabilizer -> SteeringChecks.stabilizer(trial, stabilizer);
      case BranchingSelection selection -> SteeringChecks.selection(trial, selection);
      case Search search -> SteeringChecks.search(trial, search);
      default -> throw new IllegalArgumentException("a " + subject.kind().id() + " has no worker");
    }
  }
}
