package org.packwright.branching;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.model.StateChanges;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/** Branches on how often a rule's state changes among the items of some ranks, over all bins. */
@Component
public final class StateChangesRule implements BranchingRule {
  private static final Parameter<Boolean> CUMULATIVE =
      Parameter.flag(
          "cumulative",
          false,
          "Whether to count all ranks up to one, such as the bins opened so far, in place of a single rank.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "state-changes",
              "Branches on how often the problem's rule changes its state at the items of one rank, such as the setups of a class.")
          .with(CUMULATIVE)
          .imposing(StateChanges.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return RuleRestriction.of(problem).isPresent()
        ? Optional.empty()
        : Optional.of("it needs a problem with a BinRule");
  }

  @Override
  public Worker start(Context context) {

    RuleRestriction rule = RuleRestriction.of(context.root()).orElseThrow();
    boolean cumulative = context.settings().get(CUMULATIVE);
    NavigableMap<Integer, StateChanges> ranks = new TreeMap<>();
    rule.ranks().forEach(rank -> ranks.put(rank.from(), rank));
    return node -> {
      Map<StateChanges, Double> counts = new TreeMap<>(Comparator.comparingInt(StateChanges::to));
      ColumnValues.of(node)
          .forEach((column, value) ->
              IntStream.range(0, column.size())
                  .mapToObj(k ->
                      Objects.requireNonNull(ranks.floorEntry(rule.layerOf(column.item(k))))
                          .getValue())
                  .distinct()
                  .forEach(rank -> counts.merge(rank, value * rank.valueOf(column), Double::sum)));
      return IntegerBranchings.onMeasures(
          node,
          IntegerBranchings.mostFractional(cumulative ? accumulated(counts) : counts).stream()
              .map(StateChanges::measure)
              .toList());
    };
  }

  private static Map<StateChanges, Double> accumulated(Map<StateChanges, Double> counts) {
    Map<StateChanges, Double> sums = new LinkedHashMap<>();
    double sum = 0;
    for (var count : counts.entrySet()) {
      sum += count.getValue();
      if (count.getValue() > Node.TOLERANCE) {
        sums.put(new StateChanges(count.getKey().rule(), 0, count.getKey().to()), sum);
      }
    }
    return sums;
  }
}
