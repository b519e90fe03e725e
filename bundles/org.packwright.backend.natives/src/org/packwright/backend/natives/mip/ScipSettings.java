package org.packwright.backend.natives.mip;

import java.util.Map;

/** The parameters that make any SCIP solve a job quietly, exactly and without a signal handler. */
public final class ScipSettings {
  /** The bound from which on SCIP sees none. */
  public static final double INFINITY = 1e20;

  private ScipSettings() {}

  /**
   * Values by parameter name; each is a {@code Boolean}, {@code Integer}, {@code Long} or {@code
   * Double}.
   */
  public static Map<String, Object> of(MipJob job) {
    long nodes = job.options().nodeLimit();
    return Map.of(
        "display/verblevel",
        0,
        "misc/catchctrlc",
        false,
        "lp/threads",
        1,
        "limits/totalnodes",
        nodes == Long.MAX_VALUE ? -1L : nodes,
        "limits/time",
        finite(job.secondsLeft()));
  }

  /** A bound with SCIP's infinity in place of ours. */
  public static double finite(double bound) {
    return Math.clamp(bound, -INFINITY, INFINITY);
  }
}
