package org.packwright.proof;

/**
 * One side of a row of the engine's master, which is one row of a certificate.
 *
 * @param counted a measure, the index of a bin type, or {@link #ALL_BINS}
 */
record RowSide(Object counted, boolean upper) {
  static final Object ALL_BINS = "all bins";

  /** The side on which a dual of this sign binds. */
  static RowSide of(Object counted, long dual) {
    return new RowSide(counted, dual < 0);
  }
}
