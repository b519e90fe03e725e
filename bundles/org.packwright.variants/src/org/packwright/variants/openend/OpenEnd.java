package org.packwright.variants.openend;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.BinRule;

/**
 * A bin is filled from its last item backwards. That item's size does not count, so the capacity is
 * raised by the largest size, and the item takes all of that. The state says whether it is in.
 */
record OpenEnd(long[] sizes, long largest, int[] ranks) implements BinRule<Boolean> {
  static OpenEnd of(long[] sizes, long[] priorities) {
    List<Integer> order =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingLong(item -> priorities[item]))
            .toList();
    int[] ranks = new int[sizes.length];
    for (int place = 0; place < ranks.length; place++) {
      ranks[order.get(place)] = -place;
    }
    return new OpenEnd(sizes, LongStream.of(sizes).max().orElse(0), ranks);
  }

  @Override
  public long rank(int item) {
    return ranks[item];
  }

  @Override
  public Boolean empty(int binType) {
    return false;
  }

  @Override
  public Step<Boolean> add(Boolean hasLast, int item) {
    return new Step<>(true, hasLast ? 0 : largest - sizes[item], 0);
  }

  @Override
  public boolean hereditary() {
    return true;
  }
}
