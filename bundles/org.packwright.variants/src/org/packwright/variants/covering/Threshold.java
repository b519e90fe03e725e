package org.packwright.variants.covering;

import org.packwright.api.model.BinRule;

/** A bin may close once it is full enough. Nothing else matters, so there is only one state. */
record Threshold(long load) implements BinRule<Boolean> {
  @Override
  public Boolean empty(int binType) {
    return true;
  }

  @Override
  public Step<Boolean> add(Boolean state, int item) {
    return Step.to(state);
  }

  @Override
  public long leastLoad(Boolean state) {
    return load;
  }
}
