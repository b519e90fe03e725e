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
import org.packwright.trucks.model.Sources;
import org.packwright.trucks.model.Stages;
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
          .citing(Sources.HESSLER);

  /** The four counted stages leave just this number open among the five types. */
  private static final Measure MIXED_FROZEN =
      Stages.counting("mixed trucks with frozen goods", type -> type == TruckType.MIXED_FROZEN);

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
    int stage = context.root().stage();
    List<Measure> counts =
        stage >= Stages.MIXED
            ? Stream.concat(Stages.COUNTS.stream(), Stream.of(MIXED_FROZEN)).toList()
            : Stages.COUNTS.subList(0, stage == Stages.TRUCKS ? 0 : stage + 1);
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
