package example.conflicts;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingResult;

/** Exact pricing. Ryan and Foster's branching only merges items and adds conflicts. */
@Component
public final class ConflictPricer implements Pricer {
  @Override
  public Descriptor descriptor() {
    return Descriptor.of(
            "conflict-knapsack", "Solves the knapsack problem with conflicts by branch and bound.")
        .honouring(Conflict.class, Merge.class);
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return problem.dimensions() == 1
            && problem.binTypes().size() == 1
            && problem.items().stream().allMatch(item -> item.count() <= 1)
        ? Optional.empty()
        : Optional.of("it needs single items, one resource and one bin type");
  }

  @Override
  public Worker start(Context context) {
    return pricing ->
        pricing.openBinTypes().length == 0
            ? PricingResult.exact(List.of(), 0)
            : new Knapsack(pricing, context).solve();
  }
}
