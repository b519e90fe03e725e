package org.packwright.trucks.heuristic;

import java.util.Optional;
import org.packwright.api.component.Descriptor;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Citations;

/** A single-class rule as a component, for truck orders and plain bin packing alike. */
abstract class RuleHeuristic implements Heuristic, SingleClassRule {
  /** Most rules take quadratic time. */
  static final int MOST_PARCELS = 5000;

  private final Descriptor descriptor;

  RuleHeuristic(String id, String description) {
    descriptor = Descriptor.of(id, description).citing(Citations.HESSLER);
  }

  @Override
  public final Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public Optional<String> objection(PatternProblem problem) {
    return Cargo.objection(problem, MOST_PARCELS);
  }

  @Override
  public final Worker start(Context context) {
    return Heuristic.constructing(problem -> context.offer(packing(problem)));
  }

  final Packing packing(PatternProblem problem) {
    Cargo cargo = new Cargo(problem);
    Fleet fleet = new Fleet(cargo.capacity());
    load(cargo.parcels(Cargo.EVERYTHING), fleet);
    return fleet.packing(cargo);
  }
}
