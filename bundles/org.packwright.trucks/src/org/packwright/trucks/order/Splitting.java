package org.packwright.trucks.order;

import java.util.Locale;

/** Whether a product may travel on several trucks, and how that is counted. */
public enum Splitting {
  FORBIDDEN,
  FEWEST_SPLITS,
  FEWEST_SPLIT_PRODUCTS;

  /** The word in instances. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What a product on so many trucks adds to the fifth stage. */
  public long costOf(long trucks) {
    long splits = Math.max(0, trucks - 1);
    return this == FEWEST_SPLIT_PRODUCTS ? Math.min(1, splits) : splits;
  }
}
