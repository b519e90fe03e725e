package org.packwright.trucks.order;

import java.util.Locale;

/** The temperature at which a product travels. */
public enum Category {
  STANDARD,
  COOLED,
  FROZEN;

  /** The word in instances. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** This category as a set; sets of categories are bit masks. */
  public int bit() {
    return 1 << ordinal();
  }
}
