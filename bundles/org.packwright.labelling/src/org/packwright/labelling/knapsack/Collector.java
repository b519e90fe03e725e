package org.packwright.labelling.knapsack;

import org.packwright.api.model.Column;

/** Receives the columns that a search finds. */
public interface Collector {
  /** Only reduced costs below this are of interest. It never rises. */
  long limit();

  /** Whether a column with this class could be of use at this cost; it saves building the rest. */
  boolean wants(int item, long cost);

  /** Takes an admissible column with a reduced cost below the limit. */
  void take(Column column, long cost);
}
