package org.packwright.testkit;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.packwright.api.model.PatternProblem;

/** A component broke its contract. */
final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Violation(String fault) {
    super(fault);
  }

  Violation(String fault, PatternProblem problem) {
    this(fault + "\n" + Words.of(problem));
  }

  static void unless(boolean holds, Supplier<String> fault) {
    if (!holds) {
      throw new Violation(fault.get());
    }
  }

  /** Names the first line of code outside the JDK and the API. */
  static String thrown(Throwable failure) {
    return "it threw "
        + failure
        + Stream.of(failure.getStackTrace())
            .filter(
                frame -> !frame.getClassName().matches("(java|jdk|org\\.packwright\\.api)\\..*"))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ", line " + frame.getLineNumber())
            .orElse("");
  }
}
