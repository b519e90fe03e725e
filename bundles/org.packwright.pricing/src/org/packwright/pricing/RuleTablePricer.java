package org.packwright.pricing;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.pricing.table.CompletionTable;
import org.packwright.pricing.table.KnapsackTable;
import org.packwright.pricing.table.RuleTable;

/** The pricer {@code rule-table}. */
@Component
public final class RuleTablePricer implements Pricer {
  private static final Descriptor DESCRIPTOR =
      PricerDeclarations.honouringAll(
              "rule-table",
              "Fills a table over the states of the problem's rule and the room left, then walks it for many diverse columns, enforcing conflicts, cuts and further resources on the way. Exact.")
          .with(
              PricerDeclarations.COLUMNS_PER_TYPE,
              PricerDeclarations.USES,
              PricerDeclarations.CELLS);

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
    int cells = context.settings().get(PricerDeclarations.CELLS);
    Optional<CompletionTable> table = RuleTable.of(context.root(), cells);
    if (table.isEmpty()) {
      context.log(
          "the rule has too many states for a table, so it is only tested on each pattern; that is much slower");
    }
    return PricerDeclarations.aspiring(table.orElseGet(() -> new KnapsackTable(cells)), context);
  }
}
