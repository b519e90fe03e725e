package org.packwright.variants.fragile;

import org.packwright.api.model.BinRule;

/**
 * The most fragile item goes in first, and takes away the part of the capacity that it cannot bear.
 * The state says whether the bin has that item yet.
 */
record FragilityLimit(long[] fragility, long capacity) implements BinRule<Boolean> {
  @Override
  public long rank(int item) {
    return fragility[item];
  }

  @Override
  public Boolean empty(int binType) {
    return false;
  }

  @Override
  public Step<Boolean> add(Boolean open, int item) {
    return new Step<>(true, open ? 0 : capacity - fragility[item], 0);
  }

  @Override
  public boolean hereditary() {
    return true;
  }
}
