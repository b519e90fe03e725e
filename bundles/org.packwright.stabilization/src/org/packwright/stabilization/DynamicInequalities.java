package org.packwright.stabilization;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.StepTerm;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Stabilizer;

/** The stabilizer {@code dynamic-inequalities}: section 4.3 of Heßler et al. (2022). */
@Component
public final class DynamicInequalities implements Stabilizer {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "dynamic-inequalities",
              "Like dual-inequalities, but starts with few and adds the violated ones in each round at the root. An exchange keeps to items that the stage treats alike, and pays for the splits that it may cause.")
          .citing(DualInequalities.PAPER);

  /** The search for subsets is cubic in the classes at worst. */
  private static final int MOST_CLASSES = 1000;

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    if (problem.items().size() > MOST_CLASSES) {
      return Optional.of("it handles at most " + MOST_CLASSES + " item classes");
    }
    return problem.requirements().stream().allMatch(StepTerm.class::isAssignableFrom)
        ? Optional.empty()
        : Optional.of(DualInequalities.OBJECTION);
  }

  @Override
  public Worker start(Context context) {
    ExchangeableItems items = new ExchangeableItems(context.root());
    return new Worker() {
      @Override
      public List<Exchange> exchanges(PatternProblem root) {
        return items.nearest();
      }

      @Override
      public List<Exchange> violated(PatternProblem root, double[] duals) {
        return items.mostViolated(duals);
      }

      @Override
      public long costOf(Exchange exchange) {
        return items.cost(exchange.larger(), exchange.smaller());
      }
    };
  }
}
