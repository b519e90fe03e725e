package org.packwright.branching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;

/**
 * The branching rule {@code cost-units}. Boards of 8, 10 and 12 feet, priced by the millimetre,
 * have no useful common divisor, yet their totals cluster around whole numbers of 2 feet. Branching
 * on the counts of single types would take an endless tree to cross the gap between two clusters.
 */
@Component
public final class CostUnitsRule implements BranchingRule {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "cost-units",
          "Where the bins' costs are nearly, but not exactly, small multiples of one unit, branches on the total of those multiples.");

  private static final int MOST_UNITS_IN_THE_CHEAPEST = 24;

  /** How far from a whole number of units a cost may lie. */
  private static final double NEARLY = 0.02;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return multiples(problem).isPresent()
        ? Optional.empty()
        : Optional.of("it needs bin costs that are nearly, but not exactly, multiples of one unit");
  }

  @Override
  public Worker start(Context context) {
    List<Measure> total =
        multiples(context.root())
            .map(units -> Measure.of("units of bin cost", LinearTerm.perBin(units)))
            .stream()
            .toList();
    return node -> IntegerBranchings.onMeasures(node, total);
  }

  /** Each type's cost in the largest unit that nearly divides them all. */
  private static Optional<long[]> multiples(PatternProblem problem) {
    long[] costs =
        IntStream.range(0, problem.binTypes().size())
            .mapToLong(type -> problem.binCost(type).orElse(0))
            .toArray();
    long cheapest = LongStream.of(costs).filter(cost -> cost > 0).min().orElse(1);
    for (int parts = 1; parts <= MOST_UNITS_IN_THE_CHEAPEST; parts++) {
      double unit = (double) cheapest / parts;
      double[] units = LongStream.of(costs).mapToDouble(cost -> cost / unit).toArray();
      double miss = Arrays.stream(units).map(IntegerBranchings::fractionality).max().orElse(0);
      if (miss <= NEARLY
          && Arrays.stream(units).allMatch(each -> Math.abs(each) < 1 / Node.TOLERANCE / 1000)) {
        return miss < 1e-12
            ? Optional.empty()
            : Optional.of(Arrays.stream(units).mapToLong(Math::round).toArray());
      }
    }
    return Optional.empty();
  }
}
