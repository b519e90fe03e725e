package org.packwright.bench;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.api.data.Fields;

/** What one run may use: seconds, megabytes of heap, and threads. */
record Allowance(BigDecimal timeLimit, long memoryLimit, long threads) {
  static final List<String> KEYS = List.of("timeLimit", "memoryLimit", "threads");
  static final Allowance DEFAULT = new Allowance(BigDecimal.valueOf(60), 4096, 1);

  private static final long LEAST_MEGABYTES = 32;
  private static final long MOST_THREADS = 1024;

  /** These limits, with those that an object states in their place. */
  Allowance changedBy(Fields json) {
    Allowance changed =
        new Allowance(
            json.number("timeLimit", timeLimit),
            json.whole("memoryLimit", memoryLimit),
            json.whole("threads", threads));
    if (changed.timeLimit.signum() <= 0) {
      throw json.fault("\"timeLimit\" must be above 0 seconds");
    }
    if (changed.memoryLimit < LEAST_MEGABYTES) {
      throw json.fault("\"memoryLimit\" is in megabytes, and must be at least " + LEAST_MEGABYTES);
    }
    if (changed.threads < 1 || changed.threads > MOST_THREADS) {
      throw json.fault("\"threads\" must be from 1 to " + MOST_THREADS);
    }
    return changed;
  }

  double seconds() {
    return timeLimit.doubleValue();
  }

  /**
   * The most that the whole process may hold: the heap, and half a gigabyte for the JVM and native
   * solvers.
   */
  long residentMegabytes() {
    return memoryLimit + 512;
  }

  Fields toFields() {
    return Fields.of("timeLimit", timeLimit, "memoryLimit", memoryLimit, "threads", threads);
  }
}
