package org.packwright.testkit;

import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Decision;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Merge;
import org.packwright.api.model.MinimumLoad;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Requirement;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.Reduction;

/**
 * Draws the nodes that a pricer is asked about. Registered rules and reductions take part, as only
 * they can make the restrictions and terms that the kit has never heard of.
 */
final class PricingNodes {
  private static final int COPIES_FOR_A_CUTOFF = 8;

  private final Trial trial;
  private final Descriptor pricer;
  private final RandomGenerator dice;
  private final List<BranchingRule> rules;
  private final List<Reduction> reductions;

  PricingNodes(Trial trial, Descriptor pricer, Catalog catalog) {
    this.trial = trial;
    this.pricer = pricer;
    dice = trial.dice();
    PatternProblem root = trial.root();
    rules =
        catalog.all(BranchingRule.class).stream()
            .filter(rule -> imposesOwnTypes(rule) && rule.objection(root).isEmpty())
            .toList();
    boolean reduced =
        root.items().stream().mapToLong(ItemClass::count).sum() <= COPIES_FOR_A_CUTOFF
            && dice.nextBoolean();
    reductions =
        catalog.all(Reduction.class).stream()
            .filter(reduction -> reduced && reduction.objection(root).isEmpty())
            .toList();
    if (reduced) {
      trial.drawCutoff();
    }
  }

  private boolean imposesOwnTypes(BranchingRule rule) {
    List<Class<? extends Requirement>> types = rule.descriptor().imposes();
    return types.stream().allMatch(pricer::canHonour)
        && types.stream().anyMatch(type -> type.getPackage() != Merge.class.getPackage());
  }

  PatternProblem childOf(PatternProblem parent) {
    if (rules.isEmpty() || dice.nextInt(4) > 0) {
      return Narrowings.child(parent, dice, pricer::canHonour);
    }
    return narrowed(
        parent,
        node ->
            any(rules).start(trial).candidates(node).stream()
                .findFirst()
                .map(split -> any(split.children()))
                .orElse(List.of()));
  }

  PatternProblem perhapsTightened(PatternProblem problem) {
    if (!reductions.isEmpty()) {
      return narrowed(problem, node -> any(reductions).start(trial).afterLp(node));
    }
    return dice.nextInt(5) > 0
        ? problem
        : problem.with(
            new MinimumLoad(
                problem.binTypes().stream()
                    .mapToLong(type -> dice.nextLong(type.capacity()[0] + 1))
                    .toArray(),
                problem.items().stream()
                    .limit(problem.originalClasses())
                    .mapToLong(item -> item.size()[0])
                    .toArray()));
  }

  private PatternProblem narrowed(
      PatternProblem problem, Function<Node, List<? extends Decision>> decide) {
    try {
      Node node = trial.relax(problem);
      return node.feasible() && node.bound() < trial.cutoff()
          ? problem.with(decide.apply(node))
          : problem;
    } catch (RuntimeException notThePricersFault) {
      return problem;
    }
  }

  private <T> T any(List<T> list) {
    return list.get(dice.nextInt(list.size()));
  }
}
