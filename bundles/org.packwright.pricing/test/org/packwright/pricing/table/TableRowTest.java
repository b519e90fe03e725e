package org.packwright.pricing.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TableRowTest {
  @Test
  void blocksGiveTheTextbookRecurrence() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200; round++) {
      int weight = random.nextInt(round % 2 == 0 ? 5 : 3000);
      int length = random.nextInt(5000);
      long[] best = random.longs(weight + length, 0, 1000).toArray();
      long[] expected = best.clone();
      for (int c = 0; c < length; c++) {
        expected[c + weight] = Math.max(best[c + weight], best[c] + 100);
      }
      long[] slice = new long[length];
      TableRow.add(best, slice, weight, 100, length);
      assertArrayEquals(expected, best);
      assertArrayEquals(Arrays.copyOfRange(expected, weight, weight + length), slice);
    }
  }
}
