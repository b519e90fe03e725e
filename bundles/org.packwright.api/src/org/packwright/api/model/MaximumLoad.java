package org.packwright.api.model;

/**
 * No bin of an improving packing can be fuller than this, because too little would be left to fill
 * the others. It is the waste limit of problems in which bins earn.
 *
 * @param load the most load of the first resource
 * @param sizes the first resource's size of each original class
 * @since 1.1
 */
public record MaximumLoad(long load, long[] sizes) implements Tightening {
  @Override
  public boolean admits(Column column) {
    long held = 0;
    for (int k = 0; k < column.size(); k++) {
      held += sizes[column.item(k)] * column.count(k);
    }
    return held <= load;
  }

  @Override
  public String describe(PatternProblem problem) {
    return "bins hold at most " + load;
  }
}
