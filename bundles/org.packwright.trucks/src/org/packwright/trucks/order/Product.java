package org.packwright.trucks.order;

import java.math.BigDecimal;

/** An ordered product, all of whose pallets weigh the same. */
public record Product(String id, Category category, int pallets, BigDecimal palletWeight) {
  /** The weight of some of its pallets. */
  public BigDecimal weightOf(long count) {
    return palletWeight.multiply(BigDecimal.valueOf(count));
  }
}
