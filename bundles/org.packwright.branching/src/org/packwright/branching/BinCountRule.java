package org.packwright.branching;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.BinType;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** Branches on the number of bins of a type, or of all types together. */
@Component
public final class BinCountRule implements BranchingRule {
  private static final Parameter<Boolean> TOTAL =
      Parameter.flag("total", true, "Whether to branch on the bins of all types together first.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("bin-count", "Branches on the number of bins, in all or of one type.")
          .citing(Citations.BALDI)
          .with(TOTAL);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    boolean withTotal = context.settings().get(TOTAL);
    return node -> candidates(node, withTotal);
  }

  private static List<Branching> candidates(Node node, boolean withTotal) {
    PatternProblem problem = node.problem();
    int types = problem.binTypes().size();
    Measure total = Measure.of("bins", LinearTerm.perAnyBin(types, 1));
    double bins = node.valueOf(total);
    boolean pointless = onlyRoundsTheObjective(node, bins);
    if (types == 1 && pointless) {
      return List.of();
    }
    List<Branching> candidates = new ArrayList<>();
    if (withTotal && types > 1 && !pointless && IntegerBranchings.fractional(bins)) {
      candidates.add(IntegerBranchings.around(total, bins));
    }
    Map<Integer, Double> used = new TreeMap<>();
    for (Node.Share share : node.solution()) {
      used.merge(share.column().binType(), share.value(), Double::sum);
    }
    for (int type : IntegerBranchings.mostFractional(used)) {
      long below = (long) Math.floor(used.getOrDefault(type, 0.0));
      candidates.add(
          Branching.of(
              "bins of type " + type,
              new BinLimits(type, below + 1, BinType.UNLIMITED),
              new BinLimits(type, 0, below)));
    }
    return candidates;
  }

  private static boolean onlyRoundsTheObjective(Node node, double bins) {
    PatternProblem problem = node.problem();
    long cost = problem.binCost(0).orElse(0);
    return cost != 0
        && IntStream.range(0, problem.binTypes().size())
            .allMatch(type -> problem.binCost(type).orElse(0) == cost)
        && IntegerBranchings.roundedAlready(node, bins, cost);
  }
}
