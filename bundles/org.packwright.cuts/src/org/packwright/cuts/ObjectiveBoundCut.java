package org.packwright.cuts;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.CutSeparator;
import org.packwright.api.solve.Node;

/**
 * The cut {@code objective-bound}, row (20) of Baldi et al. (2014): the objective is at least the
 * node's bound. The children inherit the row, so their column generation ends as soon as the LP has
 * fallen to their parent's bound.
 */
@Component
public final class ObjectiveBoundCut implements CutSeparator {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "objective-bound",
              "Keeps the LP's value from falling below the node's rounded bound, in its children too, which saves them pricing rounds.")
          .citing("Baldi, Crainic, Perboli and Tadei (2014)");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return problem.objective().measure().term() instanceof LinearTerm
        ? Optional.empty()
        : Optional.of("it needs a linear objective");
  }

  @Override
  public Worker start(Context context) {
    Measure objective = context.root().objective().measure();
    // Large costs magnify the LP's noise, which must not pass for a violation.
    return (node, round) ->
        round == 0
                && node.valueOf(objective)
                    < node.bound() - Node.TOLERANCE * (1 + Math.abs(node.value()))
            ? List.of(Row.atLeast(objective, node.bound()))
            : List.of();
  }
}
