package org.packwright.heuristics;

import org.jspecify.annotations.Nullable;

/**
 * Equal bins that were opened one after another.
 *
 * @param position the first one's place in the order of opening
 * @param room what each has left
 */
record BinRun(int type, long position, long count, long[] room, @Nullable Contents contents) {
  /** The first so many bins, with copies of a lot added to each. */
  BinRun first(long bins, Lot lot, int copies) {
    return new BinRun(
        type,
        position,
        bins,
        Weights.less(room, lot.size(), copies),
        new Contents(lot, copies, contents));
  }

  /** The bins after the first so many. */
  BinRun after(long bins) {
    return new BinRun(type, position + bins, count - bins, room, contents);
  }
}
