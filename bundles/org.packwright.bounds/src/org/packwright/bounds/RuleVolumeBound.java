package org.packwright.bounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleCost;
import org.packwright.api.model.RuleGraph;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;

/**
 * The bound {@code rule-volume}. A bin that holds a class costs at least some amount and has at
 * most some room for sizes; both are shortest paths through the rule's graph. So each unit of that
 * class's size costs at least their ratio. Where bins earn instead, each needs its least load.
 */
@Component
public final class RuleVolumeBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "rule-volume",
          "Charges each item for its share of the roomiest and cheapest bin that the problem's rule lets it into.");

  private static final MathContext DOWNWARDS = new MathContext(40, RoundingMode.FLOOR);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    if (RuleRestriction.of(problem).isEmpty()) {
      return Optional.of("it needs a problem with a BinRule");
    }
    return problem.binCost(0).isPresent()
            || problem.objective().measure().term() instanceof RuleCost
        ? Optional.empty()
        : Optional.of("it needs costs that depend on the bin type and the rule alone");
  }

  @Override
  public Worker start(Context context) {
    return problem -> {
      RuleRestriction rule = RuleRestriction.of(problem).orElseThrow();
      return rule.graph().map(graph -> bound(problem, rule, graph)).orElse(Long.MIN_VALUE);
    };
  }

  private static long bound(PatternProblem problem, RuleRestriction rule, RuleGraph graph) {
    Term term = problem.objective().measure().term();
    boolean stepsCost = term instanceof RuleCost cost && cost.rule() == rule;
    List<Long> binCosts =
        term instanceof RuleCost cost ? cost.perBin() : ((LinearTerm) term).perBin();
    long cheapest = Collections.min(binCosts);
    if (cheapest < 0) {
      return earnings(problem, rule.leastSizes(), cheapest);
    }
    BigDecimal[] prices = new BigDecimal[graph.lastLayer()];
    for (int type = 0; type < binCosts.size(); type++) {
      long[] rooms = graph.leastThrough(type, RuleGraph.Arc::room);
      long[] costs = graph.leastThrough(type, arc -> stepsCost ? arc.cost() : 0);
      for (int layer = 0; layer < prices.length; layer++) {
        long room = problem.binType(type).capacity()[0] - rooms[layer];
        if (room > 0) {
          BigDecimal price =
              BigDecimal.valueOf(binCosts.get(type) + costs[layer])
                  .divide(BigDecimal.valueOf(room), DOWNWARDS);
          prices[layer] = prices[layer] == null ? price : price.min(prices[layer]);
        }
      }
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int layer = 0; layer < prices.length; layer++) {
      ItemClass item = problem.item(rule.itemAt(layer));
      if (prices[layer] != null) {
        sum =
            sum.add(
                prices[layer]
                    .multiply(BigDecimal.valueOf(item.size()[0]))
                    .multiply(BigDecimal.valueOf(item.required())));
      }
    }
    return sum.setScale(0, RoundingMode.CEILING).longValueExact();
  }

  private static long earnings(PatternProblem problem, long leastLoad, long cheapest) {
    if (leastLoad <= 0) {
      return Long.MIN_VALUE;
    }
    long volume =
        problem.items().stream()
            .mapToLong(
                item -> Math.multiplyExact(item.count(), Math.min(leastLoad, item.size()[0])))
            .reduce(0, Math::addExact);
    return Math.multiplyExact(cheapest, volume / leastLoad);
  }
}
