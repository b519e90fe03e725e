package org.packwright.stabilization;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Stabilizer;

/** The stabilizer {@code dual-inequalities}. */
@Component
public final class DualInequalities implements Stabilizer {
  static final String PAPER = "Heßler, Irnich, Kreiter and Pferschy (2022)";
  static final String OBJECTION =
      "under this problem's own rules or costs a smaller item may not be able to take a larger one's place";

  private static final Parameter<Integer> SUBSETS =
      Parameter.integer(
          "subsets",
          2,
          0,
          100,
          "For each class, how many pairs of smaller items that fit into its place get an inequality.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "dual-inequalities",
              "At the root, lets an item stand in for a smaller one or for two that fit into its place, which keeps the duals ordered like the sizes.")
          .citing(PAPER)
          .with(SUBSETS);

  /** The search for pairs is quadratic in the classes. */
  private static final int MOST_CLASSES = 5000;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return problem.requirements().isEmpty() ? Optional.empty() : Optional.of(OBJECTION);
  }

  @Override
  public Worker start(Context context) {
    int subsets = context.settings().get(SUBSETS);
    return new Worker() {
      @Override
      public List<Exchange> exchanges(PatternProblem root) {
        return root.items().size() > MOST_CLASSES
            ? List.of()
            : new ItemSubstitutions(root).exchanges(subsets);
      }
    };
  }
}
