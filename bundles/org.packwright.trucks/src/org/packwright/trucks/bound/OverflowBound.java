package org.packwright.trucks.bound;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Bound;
import org.packwright.api.solve.Context;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.TruckStages;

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
    return TruckStages.objection(problem);
  }

  @Override
  public Worker start(Context context) {
    return OverflowBound::of;
  }

  static long of(PatternProblem problem) {
    if (problem.stage() == TruckStages.TRUCKS || problem.stage() == TruckStages.SPLITS) {
      return Long.MIN_VALUE;
    }
    long trucks = TruckStages.rangeOf(problem, TruckStages.TRUCKS).upper();
    Row refrigerated = TruckStages.rangeOf(problem, TruckStages.REFRIGERATED);
    return new OverflowLoads(new Cargo(problem))
        .inStage(problem.stage(), trucks, refrigerated.lower(), refrigerated.upper());
  }
}
