package org.packwright.trucks.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.trucks.model.Citations;
import org.packwright.trucks.model.SplitTerm;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.model.Wholeness;
import org.packwright.trucks.order.Splitting;

/**
 * The branching rule {@code whole-products}. Both children restrict the columns, and the split one
 * pays a whole split at once, so a tree with a gap of a few splits stays narrow.
 */
@Component
public final class WholeProductsRule implements BranchingRule {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "whole-products",
              "In the splitting stage of a truck order, branches on whether a product travels whole.")
          .citing(Citations.HESSLER)
          .imposing(Wholeness.class, ComponentBounds.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return TruckStages.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return node ->
        node.problem().objective().measure().term() instanceof SplitTerm term
            ? candidates(node, term)
            : List.of();
  }

  private static List<Branching> candidates(Node node, SplitTerm term) {
    int products = term.pallets().size();
    double[] whole = new double[products];
    double[] carriers = new double[products];
    for (Node.Share share : node.solution()) {
      Column column = node.problem().expand(share.column());
      for (int k = 0; k < column.size() && column.item(k) < products; k++) {
        int product = column.item(k);
        carriers[product] += share.value();
        whole[product] += column.count(k) == term.pallets().get(product) ? share.value() : 0;
      }
    }
    return IntStream.range(0, products)
        .filter(product -> carriers[product] > whole[product] + Node.TOLERANCE)
        .filter(product ->
            whole[product] > Node.TOLERANCE
                || (term.policy() == Splitting.FEWEST_SPLITS
                    && carriers[product] < 2 - Node.TOLERANCE))
        .boxed()
        .sorted(Comparator.comparingDouble(product -> Math.abs(whole[product] - 0.5)))
        .map(product -> branching(node.problem(), term, product, whole[product] >= 0.5))
        .toList();
  }

  private static Branching branching(
      PatternProblem problem, SplitTerm term, int product, boolean wholeFirst) {
    int pallets = term.pallets().get(product);
    List<Decision> whole = List.of(new Wholeness(product, pallets, true));
    List<Decision> split = new ArrayList<>(List.of(new Wholeness(product, pallets, false)));
    if (term.policy() == Splitting.FEWEST_SPLITS) {
      Term carried =
          new ComponentBounds(
              OptionalInt.empty(), List.of(new ComponentBounds.AtLeast(product, 1)));
      split.add(Row.atLeast(Measure.of("bins with " + problem.item(product).name(), carried), 2));
    }
    return new Branching(
        "whole " + product, wholeFirst ? List.of(whole, split) : List.of(split, whole));
  }
}
