package org.packwright.trucks.branching;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Measure;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.trucks.model.Citations;
import org.packwright.trucks.model.TruckStages;
import org.packwright.trucks.order.TruckType;

/**
 * The branching rule {@code truck-counts}. It leaves alone the counts that only later stages look
 * at: until then the types that they tell apart are interchangeable, and branching would gain
 * nothing.
 */
@Component
public final class TruckCountsRule implements BranchingRule {
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "truck-counts",
              "From the second stage of a truck order on, branches on the number of trucks, and of"
                  + " refrigerated, frozen and mixed ones.")
          .citing(Citations.HESSLER);

  /** The four counted stages leave just this number open among the five types. */
  private static final Measure MIXED_FROZEN =
      TruckStages.counting(
          "mixed trucks with frozen goods", type -> type == TruckType.MIXED_FROZEN);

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
    int stage = context.root().stage();
    List<Measure> counts =
        stage >= TruckStages.MIXED
            ? Stream.concat(TruckStages.COUNTS.stream(), Stream.of(MIXED_FROZEN)).toList()
            : TruckStages.COUNTS.subList(0, stage == TruckStages.TRUCKS ? 0 : stage + 1);
    return node ->
        counts.stream()
            .filter(count -> fractionality(node.valueOf(count)) > Node.TOLERANCE)
            .sorted(Comparator.comparingDouble(count -> -fractionality(node.valueOf(count))))
            .map(count -> around(count, (long) Math.floor(node.valueOf(count))))
            .toList();
  }

  private static double fractionality(double value) {
    return Math.abs(value - Math.rint(value));
  }

  private static Branching around(Measure count, long below) {
    return Branching.of(count.name(), Row.atMost(count, below), Row.atLeast(count, below + 1));
  }
}
