package org.packwright.pricing;

import java.util.stream.LongStream;

/**
 * Dantzig's bound: fill the room by falling density, and take a fraction of the first candidate
 * that does not fit. Its memory grows with the items alone.
 */
final class FractionalBound implements Completion {
  /** Covers the rounding of densities to doubles. */
  private static final double MARGIN = 0x1p-49;

  private final Candidates candidates;
  private final double[] weightBefore;
  private final long[] valueBefore;
  private final int earning;

  FractionalBound(Candidates unordered) {
    candidates = unordered.byDensity();
    earning = (int) LongStream.of(candidates.values()).filter(value -> value > 0).count();
    weightBefore = new double[earning + 1];
    valueBefore = new long[earning + 1];
    for (int k = 0; k < earning; k++) {
      // Rounded down, which only ever lets more into the bound.
      double weight = (double) candidates.weights()[k] * candidates.copies()[k];
      double sum = weightBefore[k] + weight;
      weightBefore[k + 1] = sum < 0x1p53 ? sum : Math.max(weightBefore[k], sum * (1 - MARGIN));
      valueBefore[k + 1] = valueBefore[k] + candidates.values()[k] * candidates.copies()[k];
    }
  }

  @Override
  public Candidates candidates() {
    return candidates;
  }

  @Override
  public long best(int from, long room) {
    if (from >= earning) {
      return 0;
    }
    double reach = weightBefore[from] + room;
    reach = reach < 0x1p53 ? reach : reach * (1 + MARGIN);
    int low = from;
    int high = earning;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (weightBefore[middle] <= reach) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    long whole = valueBefore[low] - valueBefore[from];
    return low == earning
        ? whole
        : whole
            + (long)
                ((reach - weightBefore[low]) * candidates.density(low) * (1 + MARGIN)
                    + whole * MARGIN)
            + 1;
  }

  @Override
  public boolean prefersMoreCopies() {
    return true;
  }
}
