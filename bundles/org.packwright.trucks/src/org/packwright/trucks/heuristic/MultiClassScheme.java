package org.packwright.trucks.heuristic;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Citations;
import org.packwright.trucks.model.Parcel;
import org.packwright.trucks.model.TruckStages;

/** A heuristic for truck orders that builds on the three phases, within an allowance of work. */
abstract class MultiClassScheme implements Heuristic {
  private static final Parameter<Integer> EFFORT =
      Parameter.integer(
          "effort",
          4000,
          0,
          Integer.MAX_VALUE,
          "How many items may be loaded again in all, after the first phase.");

  private final Descriptor descriptor;

  /** One call of a scheme. */
  static final class Job {
    final Context context;
    final Cargo cargo;
    private long effortLeft;

    private Job(Context context, PatternProblem problem) {
      this.context = context;
      cargo = new Cargo(problem);
      effortLeft = context.settings().get(EFFORT);
    }

    boolean isSpent() {
      return effortLeft <= 0 || context.shouldStop();
    }

    /** Runs the three phases and offers their fleet. */
    Fleet phases(List<Parcel> parcels) {
      Fleet fleet =
          LoadingPhases.run(
              cargo.capacity(),
              parcels,
              () -> {
                effortLeft -= parcels.size();
                return isSpent();
              });
      context.offer(fleet.packing(cargo));
      return fleet;
    }
  }

  MultiClassScheme(String id, String description, Parameter<?>... own) {
    Parameter<?>[] parameters =
        Stream.concat(Stream.of(EFFORT), Stream.of(own)).toArray(Parameter<?>[]::new);
    descriptor = Descriptor.of(id, description).citing(Citations.HESSLER).with(parameters);
  }

  abstract void run(Job job);

  /** Whether the scheme is for orders that allow splitting. */
  abstract boolean splits();

  @Override
  public final Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public final Optional<String> objection(PatternProblem problem) {
    return TruckStages.objection(problem)
        .or(() -> Cargo.objection(problem, RuleHeuristic.MOST_PARCELS));
  }

  @Override
  public final Worker start(Context context) {
    return Heuristic.constructing(problem -> {
      if (!splits() || TruckStages.splitTerm(problem).isPresent()) {
        run(new Job(context, problem));
      }
    });
  }
}
