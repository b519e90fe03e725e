package org.packwright.branching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.BinaryDigits;
import org.packwright.api.model.Column;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;

/** Vanderbeck's rule as he gave it: on the binary form of the patterns. */
@Component
public final class BinaryVanderbeckRule implements BranchingRule {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "vanderbeck-binary",
              "Writes the counts in binary, and branches on the number of bins with some digits at 0 and others at 1; it can split every fractional solution. Ties are broken at random.")
          .citing(Citations.VANDERBECK)
          .imposing(BinaryDigits.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return node -> {
      PatternProblem problem = node.problem();
      Map<Column, Double> shares = ColumnValues.of(node);
      List<Map.Entry<BinaryDigits, Double>> sets =
          new ArrayList<>(FractionalDigits.of(shares, problem.binTypes().size()).entrySet());
      if (sets.isEmpty()) {
        context.offer(VanderbeckRule.whole(shares, problem.objective().measure().term()));
      }
      Collections.shuffle(sets, context.random());
      Map<BinaryDigits, Double> shuffled = new LinkedHashMap<>();
      sets.forEach(set -> shuffled.put(set.getKey(), set.getValue()));
      return IntegerBranchings.onMeasures(
          node,
          IntegerBranchings.mostFractional(shuffled).stream()
              .map(set -> Measure.of(name(problem, set), set))
              .toList());
    };
  }

  private static String name(PatternProblem problem, BinaryDigits set) {
    StringBuilder name = new StringBuilder("bins");
    set.binType().ifPresent(type -> name.append(" of ").append(problem.binType(type).name()));
    return name
        + set.digits().stream()
            .map(digit ->
                (digit.one() ? " with " : " without ")
                    + (digit.place() > 1 || problem.item(digit.item()).count() > 1
                        ? "the digit " + digit.place() + " of "
                        : "")
                    + problem.item(digit.item()).name())
            .collect(Collectors.joining(" and"));
  }
}
