package org.packwright.reductions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;

/** The pricer {@code inspection}. */
@Component
public final class InspectionPricer implements Pricer {
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", 100, 1, 100_000, "The most columns in a round.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "inspection",
              "Where the reduction enumeration has listed all useful columns, prices by running through the list. Exact there; elsewhere it passes to the next pricer.")
          .citing("Pessoa, Sadykov and Uchoa (2021)")
          .with(COLUMNS)
          .honouring(Conflict.class, Merge.class, Restriction.class, Term.class);

  private record Priced(Column column, long reducedCost) {}

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return new Inspection(context.settings().get(COLUMNS));
  }

  private static final class Inspection implements Worker {
    private final int most;
    private @Nullable PatternProblem problem;
    private Optional<List<Column>> listed = Optional.empty();

    Inspection(int most) {
      this.most = most;
    }

    @Override
    public PricingResult price(PricingProblem pricing) {
      return below(pricing, -1)
          .map(negative ->
              PricingResult.exact(
                  negative.stream()
                      .filter(priced -> priced.reducedCost < pricing.threshold())
                      .sorted(Comparator.comparingLong(Priced::reducedCost))
                      .limit(most)
                      .map(Priced::column)
                      .toList(),
                  negative.stream().mapToLong(Priced::reducedCost).min().orElse(0)))
          .orElse(PricingResult.heuristic(List.of()));
    }

    @Override
    public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int mostListed) {
      return below(pricing, limit)
          .filter(found -> found.size() <= mostListed)
          .map(found -> found.stream().map(Priced::column).toList());
    }

    private Optional<List<Priced>> below(PricingProblem pricing, long limit) {
      PatternProblem current = pricing.problem();
      if (problem != current) {
        problem = current;
        listed = ColumnList.of(current).map(list -> list.readingsIn(current));
      }
      // Penalties are costly to evaluate, and when all are true penalties, a column that fails
      // without them fails with them.
      boolean onlyPenalties =
          pricing.penalties().stream()
              .allMatch(penalty -> penalty.weight() > 0 && penalty.term().least() >= 0);
      return listed.map(columns ->
          columns.stream()
              .filter(column -> !onlyPenalties || linearPart(pricing, column) <= limit)
              // Few columns get this far, so a list of millions is not sifted for each node.
              .filter(column -> ColumnList.suits(current, column))
              .map(column -> new Priced(column, pricing.reducedCost(column)))
              .filter(priced -> priced.reducedCost <= limit)
              .toList());
    }

    private static long linearPart(PricingProblem pricing, Column column) {
      long cost = pricing.binCost(column.binType());
      for (int k = 0; k < column.size(); k++) {
        cost -= pricing.values(column.binType())[column.item(k)] * column.count(k);
      }
      return cost;
    }
  }
}
