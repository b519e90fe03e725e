package org.packwright.testkit.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Runs named checks and collects what they find. */
final class Findings {
  private final List<String> failures = new ArrayList<>();

  /** Ends the running check unless a condition holds. */
  static void require(boolean condition, String fault) {
    if (!condition) {
      throw new AssertionError(fault);
    }
  }

  static boolean near(double value, double expected) {
    return value == expected
        || (Double.isFinite(expected)
            && Math.abs(value - expected) <= 1e-6 * (1 + Math.abs(expected)));
  }

  static boolean within(double value, double lower, double upper) {
    return (value >= lower || near(value, lower)) && (value <= upper || near(value, upper));
  }

  void check(String name, Runnable check) {
    check(name, 1, _ -> check.run());
  }

  /** Runs a check with one seed after another, up to its first failure. */
  void check(String name, int seeds, Consumer<RandomGenerator> check) {
    for (int seed = 0; seed < seeds; seed++) {
      try {
        check.accept(new SplittableRandom(seed));
      } catch (AssertionError | RuntimeException e) {
        failures.add(
            name
                + (seeds > 1 ? " (seed " + seed + ")" : "")
                + ": "
                + (e instanceof AssertionError ? e.getMessage() : e));
        return;
      }
    }
  }

  List<String> failures() {
    return List.copyOf(failures);
  }
}
