package org.packwright.heuristics.constructive;

import org.jspecify.annotations.Nullable;

/**
 * Equal bins that were opened one after another.
 *
 * @param position the first one's place in the order of opening
 * @param room what each has left
 */
record EqualBins(int type, long position, long count, long[] room, @Nullable BinContents contents) {
  /** The first so many bins, with copies of a lot added to each. */
  EqualBins first(long bins, ItemLot lot, int copies) {
    return new EqualBins(
        type,
        position,
        bins,
        SurrogateSizes.less(room, lot.size(), copies),
        new BinContents(lot, copies, contents));
  }

  /** The bins after the first so many. */
  EqualBins after(long bins) {
    return new EqualBins(type, position + bins, count - bins, room, contents);
  }
}
