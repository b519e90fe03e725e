package org.packwright.tests.plugins;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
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
import org.packwright.api.solve.Solver;

/** Components made from lambdas. The faulty ones have the id {@code culprit}. */
final class Fakes {
  static final String ID = "culprit";
  static final Descriptor PLAIN = Descriptor.of(ID, "Faulty on purpose.");

  private Fakes() {}

  record FakeBound(Descriptor descriptor, Function<Context, Bound.Worker> work) implements Bound {
    @Override
    public Worker start(Context context) {
      return work.apply(context);
    }
  }

  record FakeHeuristic(Descriptor descriptor, Function<Context, Heuristic.Worker> work)
      implements Heuristic {
    @Override
    public Worker start(Context context) {
      return work.apply(context);
    }
  }

  record FakePricer(Descriptor descriptor, Function<Context, Pricer.Worker> work)
      implements Pricer {
    @Override
    public Worker start(Context context) {
      return work.apply(context);
    }
  }

  record FakeRule(Descriptor descriptor, Function<Context, BranchingRule.Worker> work)
      implements BranchingRule {
    @Override
    public Worker start(Context context) {
      return work.apply(context);
    }
  }

  record FakeCuts(Descriptor descriptor, Function<Context, CutSeparator.Worker> work)
      implements CutSeparator {
    @Override
    public Worker start(Context context) {
      return work.apply(context);
    }
  }

  record FakeReduction(Descriptor descriptor, Function<Context, Reduction.Worker> work)
      implements Reduction {
    @Override
    public Worker start(Context context) {
      return work.apply(context);
    }
  }

  record FakeSelection(Descriptor descriptor, BranchingSelection.Worker worker)
      implements BranchingSelection {
    @Override
    public Worker start(Context context) {
      return worker;
    }
  }

  record FakeSolver(Descriptor descriptor, Consumer<Solver.Control> work) implements Solver {
    @Override
    public void solve(Control control) {
      work.accept(control);
    }
  }

  /** Offers a bin for each item: valid, and far from the best. */
  record Wasteful() implements Heuristic {
    @Override
    public Descriptor descriptor() {
      return Descriptor.of("wasteful", "One bin an item.");
    }

    @Override
    public Worker start(Context context) {
      return Heuristic.constructing(problem ->
          context.offer(
              Packing.of(
                  IntStream.range(0, problem.items().size())
                      .mapToObj(item -> Column.of(0, item))
                      .toList())));
    }
  }

  static Heuristic constructing(BiConsumer<Context, PatternProblem> work) {
    return new FakeHeuristic(
        PLAIN, context -> Heuristic.constructing(problem -> work.accept(context, problem)));
  }

  static Pricer pricer(Function<Context, Pricer.Worker> work) {
    return new FakePricer(PLAIN.honouring(Requirement.class), work);
  }

  /** All copies of all classes in one bin. */
  static Column everything(PatternProblem problem) {
    return Column.ofCounts(
        0, problem.items().stream().mapToInt(item -> (int) item.count()).toArray());
  }
}
