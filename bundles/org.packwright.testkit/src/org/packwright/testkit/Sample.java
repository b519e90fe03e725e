package org.packwright.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.api.component.Parameter;
import org.packwright.api.component.Settings;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Generator;
import org.packwright.api.variant.Variant;

/** An instance of some variant, with its pattern problem. */
record Sample(Instance instance, Variant variant, PatternProblem problem) {
  private static final int FEW_COPIES = 9;
  private static final int MOST_COPIES = 400;
  private static final List<Integer> SMALL_VALUES = List.of(6, 4, 3, 2);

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

  /** Small instances of a generator, whose whole-number parameters are lowered while that helps. */
  static List<Sample> generated(Generator generator, List<Variant> variants, int count, long seed) {
    Settings small = Settings.DEFAULTS;
    long copies = copies(attempt(generator, variants, small, seed));
    for (int value : SMALL_VALUES) {
      for (Parameter<?> parameter : generator.descriptor().parameters()) {
        if (copies > FEW_COPIES && parameter.range().getFirst() instanceof Integer least) {
          Settings smaller = small.with(parameter.name(), String.valueOf(Math.max(least, value)));
          long fewer = copies(attempt(generator, variants, smaller, seed));
          if (fewer < copies) {
            small = smaller;
            copies = fewer;
          }
        }
      }
    }
    List<Sample> samples = new ArrayList<>();
    for (int k = 0; k < count && copies <= MOST_COPIES; k++) {
      attempt(generator, variants, small, seed + k).ifPresent(samples::add);
    }
    return samples;
  }

  private static Optional<Sample> attempt(
      Generator generator, List<Variant> variants, Settings settings, long seed) {
    try {
      return of(generator.generate(settings, seed), variants);
    } catch (InputException unsuitableSettings) {
      return Optional.empty();
    }
  }

  private static long copies(Optional<Sample> sample) {
    return sample.map(Sample::copies).filter(copies -> copies > 0).orElse(Long.MAX_VALUE);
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
