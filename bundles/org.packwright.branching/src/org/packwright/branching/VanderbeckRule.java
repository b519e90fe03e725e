package org.packwright.branching;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.ComponentBounds.AtLeast;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Term;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/**
 * Branches on the number of bins that hold at least given counts of some classes.
 *
 * <p>The rule is complete. Among the patterns of a type with fractional values, take one that no
 * other contains: the bins that hold at least its counts are its own and those of whole patterns,
 * so their number is fractional. Small sets split more evenly and price faster, so they come first.
 */
@Component
public final class VanderbeckRule implements BranchingRule {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "vanderbeck",
              "Branches on the number of bins that hold at least given counts of some items; it"
                  + " can split every fractional solution.")
          .citing(Citations.VANDERBECK)
          .imposing(ComponentBounds.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return node -> {
      Map<Column, Double> shares = ColumnValues.of(node);
      List<ComponentBounds> sets = FractionalSets.of(shares);
      if (sets.isEmpty()) {
        context.offer(whole(shares, node.problem().objective().measure().term()));
      }
      return IntegerBranchings.onMeasures(
          node, sets.stream().map(set -> measure(node.problem(), set)).toList());
    };
  }

  /**
   * The packing of a solution in which only columns with the same contents share their values: they
   * differ in their layouts, or in how merged classes spell them.
   */
  static Packing whole(Map<Column, Double> shares, Term cost) {
    Map<ComponentBounds, Column> cheapest = new HashMap<>();
    for (Column column : shares.keySet()) {
      cheapest.merge(
          FractionalSets.contentsOf(column),
          column,
          (one, other) -> cost.valueOf(other) < cost.valueOf(one) ? other : one);
    }
    Map<Column, Double> sums = new LinkedHashMap<>();
    shares.forEach((column, value) ->
        sums.merge(
            cheapest.getOrDefault(FractionalSets.contentsOf(column), column), value, Double::sum));
    Map<Column, Long> bins = new LinkedHashMap<>();
    sums.forEach((column, value) -> bins.put(column, (long) Math.ceil(value - Node.TOLERANCE)));
    return new Packing(bins);
  }

  private static Measure measure(PatternProblem problem, ComponentBounds set) {
    StringBuilder name = new StringBuilder("bins");
    set.binType().ifPresent(type -> name.append(" of ").append(problem.binType(type).name()));
    String joint = " with ";
    for (AtLeast bound : set.bounds()) {
      name.append(joint)
          .append(bound.count() > 1 ? bound.count() + " × " : "")
          .append(problem.item(bound.item()).name());
      joint = " and ";
    }
    if (!set.bounds().isEmpty()) {
      return Measure.of(name.toString(), set);
    }
    long[] perBin = new long[problem.binTypes().size()];
    Arrays.setAll(perBin, type -> set.appliesTo(type) ? 1 : 0);
    return Measure.of(name.toString(), LinearTerm.perBin(perBin));
  }
}
