package org.packwright.heuristics.lp;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.Fix;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Dive;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;

/**
 * The heuristic {@code restricted-diving}, Algorithm 3 of Baldi et al. (2011): it rounds one
 * fractional column up and solves the LP again, without pricing, until the solution is whole.
 */
@Component
public final class RestrictedDiving implements Heuristic {
  private static final Parameter<String> RULE =
      Parameter.choice(
          "rule",
          "both",
          List.of("both", "duals", "weighted"),
          "Which column is rounded up: the one whose items have the highest duals, net of their profits; that sum weighted by the distance to the next integer; or one dive with each.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "restricted-diving",
              "Dives from the root over the columns that it has generated, and generates no more.")
          .citing("Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem")
          .with(RULE)
          .needing(Kind.LP, Kind.PRICER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    String rule = context.settings().get(RULE);
    List<Boolean> weightings =
        rule.equals("both") ? List.of(false, true) : List.of(rule.equals("weighted"));
    return Heuristic.atNodes(node -> {
      if (node.depth() == 0) {
        weightings.forEach(weighted ->
            new Dive(context, new RoundingUp(context, weighted), Dive.Backtracking.NONE)
                .from(node));
      }
    });
  }

  private record RoundingUp(Context context, boolean weighted) implements Dive.Strategy {
    @Override
    public List<List<Fix>> steps(Node node, Set<Column> tabu) {
      PatternProblem problem = node.problem();
      List<Node.Share> fractional =
          node.solution().stream().filter(share -> share.fractionality() > Node.TOLERANCE).toList();
      if (fractional.isEmpty()) {
        RoundingSteps.offerIfFinished(problem.with(RoundingSteps.wholeParts(node)), context);
      }
      return fractional.stream()
          .filter(share -> mayFix(problem, roundedUp(share)))
          .max(Comparator.comparingDouble(share -> score(node, share)))
          .map(share -> List.of(List.of(roundedUp(share))))
          .orElse(List.of());
    }

    @Override
    public Node probe(Node node, List<Fix> step) {
      return node.probe(step, Node.Effort.KNOWN_COLUMNS);
    }

    private static Fix roundedUp(Node.Share share) {
      return new Fix(share.column(), (long) Math.ceil(share.value()));
    }

    /** Fixing takes the surplus out, which a problem with exact covering does not allow. */
    private static boolean mayFix(PatternProblem problem, Fix fix) {
      Column column = fix.column();
      return !problem.exactCover()
          || IntStream.range(0, column.size())
              .allMatch(k -> fix.count() * column.count(k) <= problem.item(column.item(k)).count());
    }

    /**
     * Expressions (24) and (25). The paper has profits in the columns' costs, so its duals are ours
     * less the profits.
     */
    private double score(Node node, Node.Share share) {
      Measure objective = node.problem().objective().measure();
      Column column = share.column();
      double duals = 0;
      for (int k = 0; k < column.size(); k++) {
        ItemClass item = node.problem().item(column.item(k));
        long profit =
            objective.ifSkipped(item) - objective.ifSkipped(item.without(column.count(k)));
        duals += node.dual(column.item(k)) * column.count(k) - profit;
      }
      return weighted ? (Math.ceil(share.value()) - share.value()) * duals : duals;
    }
  }
}
