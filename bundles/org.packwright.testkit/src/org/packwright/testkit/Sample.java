package org.packwright.testkit;

import java.util.List;
import java.util.Optional;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;

/** An instance of some variant, with its pattern problem. */
record Sample(Instance instance, Variant variant, PatternProblem problem) {
  static final String ONLY_COMPARED =
      "its instances cannot be enumerated; the packings are valid and a second run contradicts no proof";
  static final double BRIEF_SECONDS = 1;

  /** Empty if none of the variants is the instance's, or if it plainly has no packing. */
  static Optional<Sample> of(Instance instance, List<Variant> variants) {
    try {
      return variants.stream()
          .filter(variant -> variant.descriptor().id().equals(instance.variant()))
          .findFirst()
          .map(variant -> new Sample(instance, variant, variant.formulate(instance).problem()));
    } catch (InfeasibleException e) {
      return Optional.empty();
    }
  }

  long copies() {
    return problem.items().stream().mapToLong(ItemClass::count).sum();
  }

  Request request() {
    return Request.of(instance).withComponent(variant);
  }

  boolean isOutOfReach() {
    try {
      Oracle.packings(problem);
      return false;
    } catch (Oracle.OutOfReach e) {
      return true;
    }
  }

  /** A run that is cut short still makes claims that can be checked. */
  Request briefRequest() {
    return request().withTimeLimit(BRIEF_SECONDS);
  }

  /** Checks a result's proofs against the packing of a run with another pipeline. */
  void compare(Engine engine, Result result, Pipeline rival) {
    Runs.succeeded(result, problem);
    Result other = Runs.solve(engine, briefRequest().withSeed(1).withPipeline(rival));
    if (other.hasPacking()) {
      Runs.respects(result, other.objective(), problem);
    }
  }

  /** Checks a result against enumeration, and says whether that was within reach. */
  boolean confirms(Result result) {
    Runs.succeeded(result, problem);
    try {
      Runs.agree(result, Oracle.optimum(problem), problem);
      return true;
    } catch (Oracle.OutOfReach e) {
      return false;
    }
  }
}
