package org.packwright.heuristics.lp;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Dive;
import org.packwright.api.solve.Heuristic;

/** The heuristic {@code diving}. */
@Component
public final class DivingHeuristic implements Heuristic {
  private static final Parameter<String> RULE =
      Parameter.choice(
          "rule",
          "largest-value",
          List.of("largest-value", "baldi-1", "baldi-2"),
          "Which fractional column is fixed next: the one nearest to the next integer, the one whose items have the highest duals, or that sum weighted by the distance to the next integer.");
  private static final Parameter<Integer> DISCREPANCIES =
      Parameter.integer(
          "discrepancies",
          0,
          0,
          100,
          "How many times one dive may pass over the rule's first choice; 0 dives once.");
  private static final Parameter<Integer> DEPTH =
      Parameter.integer(
          "depth",
          3,
          0,
          10_000,
          "The number of fixing steps within which a dive may pass over a choice.");
  private static final Parameter<Integer> RETRIES =
      Parameter.integer(
          "retries",
          0,
          0,
          100,
          "How many other columns it tries at a step where the first makes a better packing impossible.");
  private static final Parameter<Double> SHARE =
      Parameter.number(
          "share",
          0.2,
          0,
          1000,
          "After the root, the LPs that dives may solve for each tree node.");
  private static final Parameter<Integer> TREE_DEPTH =
      Parameter.integer(
          "tree-depth",
          Integer.MAX_VALUE,
          0,
          Integer.MAX_VALUE,
          "The deepest nodes of the search tree from which it dives; 0 is the root.");
  private static final Parameter<Double> NOISE =
      Parameter.number(
          "noise",
          0,
          0,
          10,
          "The largest share by which chance raises a column's score, so that dives differ from each other and with the seed.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "diving",
              "Fixes columns of the LP solution and generates columns again, until a packing appears; with discrepancies it backtracks over its first choices.")
          .citing(
              "Baldi, Crainic, Perboli and Tadei (2011); limited discrepancy search as in Pessoa, Sadykov and Uchoa (2021)")
          .with(RULE, DISCREPANCIES, DEPTH, RETRIES, SHARE, TREE_DEPTH, NOISE)
          .needing(Kind.LP, Kind.PRICER);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    EffortBudget allowance = new EffortBudget(context.settings().get(SHARE));
    Settings settings = context.settings();
    Dive.Backtracking backtracking =
        new Dive.Backtracking(
            settings.get(RETRIES), settings.get(DISCREPANCIES), settings.get(DEPTH));
    RoundingSteps steps =
        new RoundingSteps(
            context,
            settings.get(RULE),
            settings.get(NOISE),
            1 + backtracking.retries() + backtracking.discrepancies());
    return Heuristic.atNodes(node -> {
      if (node.depth() <= settings.get(TREE_DEPTH)) {
        allowance.spendOn(() -> {
          Dive dive = new Dive(context, steps, backtracking);
          dive.from(node);
          return dive.probes();
        });
      }
    });
  }
}
