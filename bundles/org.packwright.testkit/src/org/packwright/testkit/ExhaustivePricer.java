package org.packwright.testkit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Requirement;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;

/** Prices by looking at every column, so it honours whatever a component under test imposes. */
final class ExhaustivePricer implements Pricer {
  static final String ID = "conformance-enumeration";
  private static final int COLUMNS_A_ROUND = 10;
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(ID, "Looks at every column.").honouring(Requirement.class);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    Map<PatternProblem, List<Column>> known = new WeakHashMap<>();
    return new Worker() {
      @Override
      public PricingResult price(PricingProblem pricing) {
        List<Column> improving =
            upTo(pricing, -1)
                .sorted(Comparator.comparingLong(pricing::reducedCost))
                .limit(COLUMNS_A_ROUND)
                .toList();
        return PricingResult.exact(
            improving, improving.isEmpty() ? 0 : pricing.reducedCost(improving.getFirst()));
      }

      @Override
      public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
        return Optional.of(upTo(pricing, limit).toList()).filter(columns -> columns.size() <= most);
      }

      private Stream<Column> upTo(PricingProblem pricing, long limit) {
        return known.computeIfAbsent(pricing.problem(), Oracle::columns).stream()
            .filter(column -> pricing.reducedCost(column) <= limit);
      }
    };
  }
}
