package org.packwright.api.lp;

/** Limits and hints for a MIP solve. Prefer a node limit to a clock: it keeps runs repeatable. */
public final class MipOptions {
  /** No limits and no hints. */
  public static final MipOptions DEFAULTS =
      new MipOptions(Long.MAX_VALUE, Double.POSITIVE_INFINITY, new double[0]);

  private final long nodeLimit;
  private final double cutoff;
  private final double[] start;

  private MipOptions(long nodeLimit, double cutoff, double[] start) {
    this.nodeLimit = nodeLimit;
    this.cutoff = cutoff;
    this.start = start;
  }

  /** Stops after so many nodes. */
  public MipOptions withNodeLimit(long nodes) {
    return new MipOptions(nodes, cutoff, start);
  }

  /** Looks only for solutions whose value is below this one. */
  public MipOptions withCutoff(double value) {
    return new MipOptions(nodeLimit, value, start);
  }

  /** Suggests a solution, one value for each variable; an infeasible one is ignored. */
  public MipOptions withStart(double[] values) {
    return new MipOptions(nodeLimit, cutoff, values);
  }

  /** The node limit, or {@code Long.MAX_VALUE}. */
  public long nodeLimit() {
    return nodeLimit;
  }

  /** The cutoff, or infinity. */
  public double cutoff() {
    return cutoff;
  }

  /** The suggested solution, or an empty array. */
  public double[] start() {
    return start;
  }
}
