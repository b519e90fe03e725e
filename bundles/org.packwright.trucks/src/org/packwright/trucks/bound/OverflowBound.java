package org.packwright.trucks.bound;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Stages;

/** The bound {@code category-overflow}. */
@Component
public final class OverflowBound implements Bound {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
          "category-overflow",
          "Bounds the refrigerated, frozen and mixed trucks by the weight and the pallets that the"
              + " simpler trucks must leave to them.");

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return Stages.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return OverflowBound::of;
  }

  static long of(PatternProblem problem) {
    if (problem.stage() == Stages.TRUCKS || problem.stage() == Stages.SPLITS) {
      return Long.MIN_VALUE;
    }
    long trucks = Stages.rangeOf(problem, Stages.TRUCKS).upper();
    Row refrigerated = Stages.rangeOf(problem, Stages.REFRIGERATED);
    return new Overflow(new Cargo(problem))
        .inStage(problem.stage(), trucks, refrigerated.lower(), refrigerated.upper());
  }
}
