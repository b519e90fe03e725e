package org.packwright.api.solve;

import java.util.List;
import java.util.Optional;
import org.packwright.api.component.Kind;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.Column;

/**
 * Finds columns of negative reduced cost. Each round the engine asks the pipeline's pricers in
 * order, until one returns an improving column or proves that there is none.
 */
public interface Pricer extends PackingComponent {
  /** The pricer's work in one stage. */
  interface Worker {
    /**
     * Prices all open bin types. When the context says stop, it returns what it has, as a heuristic
     * result.
     */
    PricingResult price(PricingProblem pricing);

    /**
     * All admissible columns, the empty ones too, with a reduced cost of at most {@code limit};
     * empty if they are more than {@code most} or cannot be listed.
     */
    default Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
      return Optional.empty();
    }
  }

  /** Starts work on a stage. */
  Worker start(Context context);

  @Override
  default Kind kind() {
    return Kind.PRICER;
  }
}
