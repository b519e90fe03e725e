package org.packwright.heuristics.lp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Fix;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Dive;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;

/** The heuristic {@code relax-and-fix}. */
@Component
public final class RelaxAndFix implements Heuristic {
  private static final Parameter<Integer> FREE =
      Parameter.integer(
          "free",
          15,
          1,
          100_000,
          "Columns are fixed until about so many bins are left to be filled.");
  private static final Parameter<Integer> NODES =
      Parameter.integer(
          "nodes", 50, 1, 1_000_000, "The most nodes in the search of the remaining problem.");
  private static final Parameter<Double> SHARE =
      Parameter.number(
          "share", 0.2, 0, 1000, "After the root, the LPs that it may solve for each tree node.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "relax-and-fix",
              "Fixes the LP's strongest columns in batches, then searches the small problem that remains by branch-and-price.")
          .citing("da Silva and Schouery, arXiv 2308.03595")
          .with(FREE, NODES, SHARE)
          .needing(Kind.LP, Kind.PRICER, Kind.SEARCH, Kind.BRANCHING);

  /**
   * A batch holds the columns above this value that do not compete for items, or else the strongest
   * one.
   */
  private static final double STRONG = 0.7;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    EffortBudget allowance = new EffortBudget(context.settings().get(SHARE));
    return Heuristic.atNodes(node -> allowance.spendOn(() -> run(node, context)));
  }

  private static long run(Node start, Context context) {
    int free = context.settings().get(FREE);
    int nodes = context.settings().get(NODES);
    Dive dive =
        new Dive(
            context,
            (node, _) -> Stream.of(batch(node, free)).filter(batch -> !batch.isEmpty()).toList(),
            Dive.Backtracking.NONE);
    Node reached = dive.from(start);
    if (reached.equals(start) || context.shouldStop()) {
      return dive.probes();
    }
    context.explore(reached.problem(), nodes);
    return dive.probes() + nodes;
  }

  private static List<Fix> batch(Node node, int free) {
    long surplus = (long) node.solution().stream().mapToDouble(Node.Share::value).sum() - free;
    List<Fix> batch = new ArrayList<>();
    PatternProblem rest = node.problem();
    for (Node.Share share :
        node.solution().stream()
            .sorted(Comparator.comparingDouble(share -> -share.value()))
            .toList()) {
      long count = Math.min(surplus, Math.max(1, (long) (share.value() + Node.TOLERANCE)));
      if (count > 0
          && (batch.isEmpty() || share.value() > STRONG)
          && rest.admits(share.column())
          && rest.binType(share.column().binType()).most() >= count) {
        batch.add(new Fix(share.column(), count));
        rest = rest.with(batch.getLast());
        surplus -= count;
      }
    }
    return batch;
  }
}
