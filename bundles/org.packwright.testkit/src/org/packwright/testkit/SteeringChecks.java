package org.packwright.testkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.Search;
import org.packwright.api.solve.Stabilizer;

/** The checks of components that steer a run. {@link Runs} checks that the result stays right. */
final class SteeringChecks {
  private static final int TREE_NODES = 30;

  private SteeringChecks() {}

  static void stabilizer(Trial trial, Stabilizer stabilizer) {
    PatternProblem root = trial.root();
    for (Stabilizer.Exchange exchange : stabilizer.start(trial).exchanges(root)) {
      Column smaller = Column.of(0, exchange.smaller());
      for (int d = 0; d < root.dimensions(); d++) {
        if (root.load(smaller, d) > root.item(exchange.larger()).size()[d]) {
          throw trial.violation(
              "its exchange lets "
                  + root.item(exchange.larger()).name()
                  + " stand in for "
                  + IntStream.of(exchange.smaller())
                      .mapToObj(item -> root.item(item).name())
                      .toList()
                  + ", which take more room");
        }
      }
      trial.answered();
    }
  }

  static void selection(Trial trial, BranchingSelection selection) {
    BranchingSelection.Worker worker = selection.start(trial);
    trial.atNode(
        trial.root(),
        node -> {
          List<Branching> candidates = ColumnBranching.candidates(node);
          if (!candidates.isEmpty()) {
            Branching chosen = worker.select(node, candidates);
            if (!candidates.contains(chosen)) {
              throw trial.violation("it selected " + chosen + ", which is none of the candidates");
            }
            trial.answered();
          }
        });
  }

  /** Grows a random tree; a search may drop nodes, but neither invent nor repeat one. */
  static void search(Trial trial, Search search) {
    Search.Worker worker = search.start(trial);
    RandomGenerator dice = trial.dice();
    Set<Search.OpenNode> open = new HashSet<>(Set.of(new Search.OpenNode(0, 0, 0, 0)));
    worker.add(List.copyOf(open));
    int made = 1;
    for (Optional<Search.OpenNode> next = worker.next(); next.isPresent(); next = worker.next()) {
      Search.OpenNode node = next.get();
      Violation.unless(
          open.remove(node),
          () -> "it returned " + node + ", which is not open: it came before, or was never added");
      long bound = node.bound() + dice.nextInt(2);
      double estimate = bound - dice.nextDouble();
      List<Search.OpenNode> children = new ArrayList<>();
      for (int count = made < TREE_NODES ? dice.nextInt(4) : 0; count > 0; count--) {
        children.add(new Search.OpenNode(made++, node.depth() + 1, bound, estimate));
      }
      if (!children.isEmpty()) {
        open.addAll(children);
        worker.add(children);
      }
      trial.answered();
    }
  }
}
