package org.packwright.pricing.walk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.BinaryDigits;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.CountRestriction;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.StepTerm;
import org.packwright.api.solve.PricingProblem;
import org.packwright.pricing.core.NodeItems;

/**
 * A bin type needs no pricing if a roomier one takes all its patterns at no higher reduced cost.
 */
public final class TypeDominance {
  private TypeDominance() {}

  /** The open bin types that need pricing. */
  public static int[] undominated(PricingProblem pricing, NodeItems node) {
    int[] open = pricing.openBinTypes();
    if (open.length == 1 || !ignoresTypes(pricing)) {
      return open;
    }
    return IntStream.of(open)
        .filter(type ->
            IntStream.of(open)
                .noneMatch(other ->
                    dominates(pricing, node, other, type)
                        && (other < type || !dominates(pricing, node, type, other))))
        .toArray();
  }

  private static boolean ignoresTypes(PricingProblem pricing) {
    return pricing.problem().restrictions().stream().allMatch(CountRestriction.class::isInstance)
        && pricing.penalties().stream()
            .map(PricingProblem.Penalty::term)
            .allMatch(term ->
                term instanceof Rank1Term
                    || term instanceof StepTerm
                    || (term instanceof ComponentBounds set && set.binType().isEmpty())
                    || (term instanceof BinaryDigits digits && digits.binType().isEmpty()));
  }

  private static boolean dominates(PricingProblem pricing, NodeItems node, int roomier, int type) {
    BinType large = node.problem.binType(roomier);
    BinType small = node.problem.binType(type);
    return pricing.binCost(roomier) <= pricing.binCost(type)
        && IntStream.range(0, large.capacity().length)
            .allMatch(d -> large.capacity()[d] >= small.capacity()[d])
        && large.barred().stream().allMatch(small.barred()::get)
        && Arrays.equals(pricing.values(roomier), pricing.values(type));
  }
}
