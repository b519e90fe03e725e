package org.packwright.variants.setups;

import org.packwright.api.model.BinRule;

/**
 * The items go in class by class, and the first of a class pays for its setup. The state is the
 * latest class.
 */
record ClassSetups(int[] classOf, long[] sizes, long[] costs) implements BinRule<Integer> {
  @Override
  public long rank(int item) {
    return classOf[item];
  }

  @Override
  public Integer empty(int binType) {
    return -1;
  }

  @Override
  public Step<Integer> add(Integer latest, int item) {
    int own = classOf[item];
    return latest == own ? Step.to(latest) : new Step<>(own, sizes[own], costs[own]);
  }

  @Override
  public boolean hereditary() {
    return true;
  }
}
