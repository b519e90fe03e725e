package org.packwright.testkit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.packwright.api.component.Catalog;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;

/** A pricer returns admissible columns only, and misses none when it claims to be exact. */
final class PricerCheck {
  private static final int DEPTH = 4;
  private static final int ROUNDS_A_NODE = 3;

  private final Trial trial;
  private final Pricer.Worker worker;

  private PricerCheck(Trial trial, Pricer pricer) {
    this.trial = trial;
    worker = pricer.start(trial);
  }

  /** One worker answers for a whole path, which exposes what it wrongly keeps between nodes. */
  static void run(Trial trial, Pricer pricer, Catalog catalog) {
    PricerCheck check = new PricerCheck(trial, pricer);
    PricingNodes nodes = new PricingNodes(trial, pricer.descriptor(), catalog);
    PatternProblem node = trial.root();
    for (int depth = 0; depth < DEPTH; depth++) {
      check.node(nodes.perhapsTightened(node));
      node = nodes.childOf(node);
    }
  }

  private void node(PatternProblem node) {
    trial.asking(node);
    List<Column> due =
        Oracle.columns(node).stream()
            .filter(column ->
                node.restrictions().stream().allMatch(rule -> rule.admits(node.expand(column))))
            .toList();
    List<Column> filled = due.stream().filter(column -> column.size() > 0).toList();
    for (int round = 0; round < ROUNDS_A_NODE && !trial.shouldStop(); round++) {
      PricingProblem pricing = Duals.draw(node, filled, trial.dice());
      price(pricing, filled);
      if (round == 0 && !due.isEmpty()) {
        enumerate(pricing, due);
      }
    }
  }

  private void price(PricingProblem pricing, List<Column> due) {
    PricingResult result = worker.price(pricing);
    admit(pricing, result.columns());
    if (!result.columns().isEmpty() || result.leastReducedCost().isPresent()) {
      trial.answered();
    }
    Optional<Column> best =
        due.stream()
            .filter(column -> beatsTheEmptyBin(pricing, column))
            .min(Comparator.comparingLong(pricing::reducedCost));
    if (result.leastReducedCost().isEmpty() || best.isEmpty()) {
      return;
    }
    long claimed = result.leastReducedCost().getAsLong();
    long least = pricing.reducedCost(best.get());
    if (claimed > least) {
      throw violation(
          pricing,
          "it claims that no reduced cost is below "
              + claimed
              + ", but "
              + priced(pricing, best.get()));
    }
    if (least < pricing.threshold()
        && result.columns().stream()
            .noneMatch(column -> pricing.reducedCost(column) < pricing.threshold())) {
      throw violation(
          pricing,
          "it claims to be exact and returns no improving column, but "
              + priced(pricing, best.get()));
    }
  }

  /** The engine prices the empty bins, which covers every column that is no better. */
  private static boolean beatsTheEmptyBin(PricingProblem pricing, Column column) {
    Column empty = Column.of(column.binType());
    return !pricing.problem().admits(empty)
        || pricing.reducedCost(column) < pricing.reducedCost(empty);
  }

  private void enumerate(PricingProblem pricing, List<Column> due) {
    long limit = pricing.reducedCost(due.get(trial.dice().nextInt(due.size())));
    int most = trial.dice().nextInt(4) == 0 ? 1 + trial.dice().nextInt(due.size()) : 10_000;
    worker
        .enumerate(pricing, limit, most)
        .ifPresent(columns -> {
          admit(pricing, columns);
          Set<Column> listed = new HashSet<>(columns);
          for (Column column : due) {
            if (pricing.reducedCost(column) <= limit && !listed.contains(column)) {
              throw violation(
                  pricing,
                  "its list of all columns up to "
                      + limit
                      + " lacks one: "
                      + priced(pricing, column));
            }
          }
        });
  }

  private void admit(PricingProblem pricing, List<Column> columns) {
    for (Column column : columns) {
      pricing
          .problem()
          .faultOf(column)
          .ifPresent(fault -> {
            throw violation(pricing, "it returned an inadmissible column: " + fault);
          });
    }
  }

  private static String priced(PricingProblem pricing, Column column) {
    return pricing.problem().describe(column)
        + " has the reduced cost "
        + pricing.reducedCost(column);
  }

  private Violation violation(PricingProblem pricing, String fault) {
    return trial.violation(fault + "\n" + Words.of(pricing));
  }
}
