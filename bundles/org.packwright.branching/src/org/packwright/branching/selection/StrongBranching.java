package org.packwright.branching.selection;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Decision;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingSelection;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** The selection {@code strong-branching}. */
@Component
public final class StrongBranching implements BranchingSelection {
  private static final Parameter<Integer> CANDIDATES =
      Parameter.integer(
          "candidates",
          10,
          1,
          10_000,
          "How many candidates, by history and the rule's order, have their children's LPs solved over the known columns.");
  private static final Parameter<Integer> FINALISTS =
      Parameter.integer(
          "finalists",
          3,
          1,
          10_000,
          "How many of those get a few rounds of column generation as well.");
  private static final Parameter<String> RULES =
      Parameter.choice(
          "rules",
          "first",
          List.of("first", "levels", "all"),
          "Whose candidates compete: those of the first rule that has any; with levels, those of neighbouring rules on totals, or else on single counts and resource windows; or those of all rules.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "strong-branching",
              "Tries the candidates out in phases of rising effort, and takes the one with the largest product of its children's gains.")
          .citing("Pessoa, Sadykov and Uchoa (2021)")
          .with(CANDIDATES, FINALISTS, RULES)
          .needing(Kind.LP, Kind.PRICER);

  /** The priorities of Pessoa et al.; any other rule is a level of its own. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("total-cost", "unpacked-items"),
          Set.of("bin-count", "packed-copies", "resource-windows"));

  private record Trial(Branching branching, double score) {}

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    int tried = context.settings().get(CANDIDATES);
    int finalists = context.settings().get(FINALISTS);
    String rules = context.settings().get(RULES);
    PruningHistory failures = new PruningHistory();
    return new Worker() {
      @Override
      public Branching select(Node node, List<Branching> candidates) {
        List<Branching> field = failures.ranked(candidates).stream().limit(tried).toList();
        field = best(node, field, finalists, Node.Effort.KNOWN_COLUMNS, context);
        return best(node, field, 1, Node.Effort.FEW_ROUNDS, context).getFirst();
      }

      @Override
      public boolean compares(String rule, String nextRule) {
        return rules.equals("all")
            || (rules.equals("levels")
                && LEVELS.stream().anyMatch(level -> level.containsAll(List.of(rule, nextRule))));
      }

      @Override
      public void observe(Branching branching, int child, double gain, boolean pruned) {
        failures.observe(branching, child, pruned);
      }
    };
  }

  private static List<Branching> best(
      Node node, List<Branching> field, int kept, Node.Effort effort, Context context) {
    if (field.size() <= kept) {
      return field;
    }
    return field.stream()
        .map(branching ->
            new Trial(
                branching,
                context.shouldStop() ? 0 : score(node, branching, effort, context.cutoff())))
        .sorted(Comparator.comparingDouble(trial -> -trial.score))
        .limit(kept)
        .map(Trial::branching)
        .toList();
  }

  /** A gain counts only up to what would prune the child. */
  private static double score(Node node, Branching branching, Node.Effort effort, long cutoff) {
    double enough = Math.max(0, cutoff - 1 - node.value()) + 100 * Node.TOLERANCE;
    double product = 1;
    for (List<Decision> decisions : branching.children()) {
      Node child = node.probe(decisions, effort);
      product *=
          Math.clamp(
              child.bound() >= cutoff ? enough : child.value() - node.value(),
              Node.TOLERANCE,
              enough);
    }
    return product;
  }
}
