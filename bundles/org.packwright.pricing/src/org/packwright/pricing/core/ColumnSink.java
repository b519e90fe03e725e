package org.packwright.pricing.core;

import org.packwright.api.model.Column;

/** Receives the columns that a search comes across. */
public interface ColumnSink {
  /**
   * Only reduced costs below this are of interest. It changes only in {@link #take}, and never
   * rises.
   */
  long limit();

  /** Whether a column with this class could be of use at this cost; it saves building the rest. */
  default boolean wants(int item, long cost) {
    return true;
  }

  /** Takes an admissible column with a reduced cost below the limit. */
  void take(Column column, long cost);
}
