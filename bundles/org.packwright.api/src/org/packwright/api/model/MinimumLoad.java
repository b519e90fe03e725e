package org.packwright.api.model;

import java.util.Arrays;

/**
 * No bin of an improving packing can be emptier than this, because the waste would exceed what the
 * whole packing may waste.
 *
 * @param byType the least load of the first resource for each bin type
 * @param sizes the first resource's size of each original class
 */
public record MinimumLoad(long[] byType, long[] sizes) implements Tightening {
  @Override
  public boolean admits(Column column) {
    long load = 0;
    for (int k = 0; k < column.size(); k++) {
      load += sizes[column.item(k)] * column.count(k);
    }
    return load >= byType[column.binType()];
  }

  @Override
  public String describe(PatternProblem problem) {
    return "bins hold at least " + Arrays.toString(byType);
  }
}
