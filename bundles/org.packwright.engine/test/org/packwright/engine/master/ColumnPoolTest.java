package org.packwright.engine.master;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.PricingProblem;

class ColumnPoolTest {
  /** Classes that are 64 apart share a bit in the quick tests. */
  private static final int[] IN_USE = {0, 1, 2, 3, 62, 64, 65, 66};

  @Test
  void findsEveryImprovingColumnThatAMergedNodeAdmits() {
    Random random = new Random(5);
    int merged = 0;
    for (int trial = 0; trial < 100; trial++) {
      PatternProblem root = root(random);
      PatternProblem node = root;
      for (int merges = random.nextInt(1, 5); merges > 0; merges--) {
        node = withRandomMerge(node, random);
      }
      ColumnPool pool = new ColumnPool(root);
      Set<Column> expected = new HashSet<>();
      for (int subset = 1; subset < 1 << IN_USE.length; subset++) {
        int bits = subset;
        Column column =
            Column.of(
                0,
                IntStream.range(0, IN_USE.length)
                    .filter(k -> (bits >> k & 1) != 0)
                    .map(k -> IN_USE[k])
                    .toArray());
        pool.add(column);
        Column reading = mergedOneByOne(node, column);
        if (node.admits(reading)) {
          expected.add(reading);
          merged += reading.equals(column) ? 0 : 1;
        }
      }
      long[] values = new long[node.items().size()];
      Arrays.fill(values, 1000);
      PricingProblem prices =
          new PricingProblem(node, new long[1], new long[][] {values}, List.of(), 1, -1);
      assertEquals(
          expected, Set.copyOf(pool.improving(prices, Integer.MAX_VALUE)), "trial " + trial);
    }
    assertTrue(merged > 1000, merged + " columns held a merged class");
  }

  private static PatternProblem root(Random random) {
    return PatternProblem.of(
        IntStream.range(0, 67)
            .mapToObj(item ->
                ItemClass.of(
                    "i" + item,
                    Arrays.binarySearch(IN_USE, item) < 0 ? 0 : random.nextInt(1, 3),
                    1))
            .toList(),
        List.of(BinType.of("bin", 100)),
        List.of(Objective.of(Measure.of("bins", LinearTerm.perBin(1)))));
  }

  private static PatternProblem withRandomMerge(PatternProblem node, Random random) {
    int[] live =
        IntStream.range(0, node.items().size())
            .filter(item -> node.item(item).count() > 0)
            .toArray();
    int first = random.nextInt(live.length - 1);
    return node.with(new Merge(live[first], live[random.nextInt(first + 1, live.length)]));
  }

  private static Column mergedOneByOne(PatternProblem node, Column original) {
    Column column = original;
    for (int k = 0; k < node.merges().size(); k++) {
      Merge merge = node.merges().get(k);
      if (column.countOf(merge.first()) > 0 && column.countOf(merge.second()) > 0) {
        column =
            column
                .withCount(merge.first(), 0)
                .withCount(merge.second(), 0)
                .withCount(node.originalClasses() + k, 1);
      }
    }
    return column;
  }
}
