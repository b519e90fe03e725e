package org.packwright.branching;

import java.math.BigDecimal;
import java.math.BigInteger;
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

/** Branches on the cost of all bins, in units of the costs' greatest common divisor. */
@Component
public final class TotalCostRule implements BranchingRule {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "total-cost",
              "Branches on the total cost of the bins, which is a multiple of the costs' common"
                  + " divisor.")
          .citing(Citations.PESSOA);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return problem.binCost(0).isPresent()
        ? Optional.empty()
        : Optional.of("it needs bin costs that depend on the type alone");
  }

  @Override
  public Worker start(Context context) {
    PatternProblem root = context.root();
    long[] costs =
        IntStream.range(0, root.binTypes().size())
            .mapToLong(type -> root.binCost(type).orElse(0))
            .toArray();
    long unit =
        LongStream.of(costs)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValueExact();
    if (unit == 0) {
      return _ -> List.of();
    }
    long[] units = LongStream.of(costs).map(cost -> cost / unit).toArray();
    String shownUnit =
        root.objective()
            .unit()
            .multiply(BigDecimal.valueOf(unit))
            .stripTrailingZeros()
            .toPlainString();
    Measure measure =
        Measure.of(
            shownUnit.equals("1") ? "bin cost" : "bin cost / " + shownUnit,
            LinearTerm.perBin(units));
    // Large coefficients magnify the LP's noise, which must not pass for a fraction.
    double noise = Node.TOLERANCE * LongStream.of(units).mapToDouble(Math::abs).sum();
    return node -> {
      double total = node.valueOf(measure);
      return IntegerBranchings.fractionality(total) <= noise
              || IntegerBranchings.roundedAlready(node, total, unit)
          ? List.of()
          : List.of(IntegerBranchings.around(measure, total));
    };
  }
}
