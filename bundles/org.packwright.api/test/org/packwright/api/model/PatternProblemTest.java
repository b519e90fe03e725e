package org.packwright.api.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PatternProblemTest {
  private static final Measure COST =
      new Measure("cost", LinearTerm.perBin(10), Measure.Skipped.PENALTY);
  private static final PatternProblem PROBLEM =
      PatternProblem.of(
          List.of(
              ItemClass.of("a", 2, 40),
              new ItemClass(
                  "b",
                  new long[] {30},
                  1,
                  List.of(new ItemClass.Tier(1, 2), new ItemClass.Tier(1, 7))),
              ItemClass.of("c", 1, 20)),
          List.of(BinType.of("bin", 100)),
          List.of(Objective.of(COST)));

  @Test
  void aMergedClassInheritsConflictsAndExpandsAgain() {
    PatternProblem node = PROBLEM.with(List.of(new Conflict(0, 2), new Merge(0, 1)));
    assertEquals(List.of(1L, 2L, 1L, 1L), node.items().stream().map(ItemClass::count).toList());
    assertFalse(node.admits(Column.of(0, 3, 2)));
    assertEquals(Column.of(0, 0, 1, 1), node.expand(Column.of(0, 3, 1)));
    assertEquals(Column.of(0, 3, 1), node.contract(Column.of(0, 0, 1, 1)));
  }

  @Test
  void theLeastProfitableCopiesAreTheOnesLeftOut() {
    Packing packing = Packing.of(List.of(Column.of(0, 0, 1, 1), Column.of(0, 0, 2)));
    assertEquals(Optional.empty(), PROBLEM.faultOf(packing));
    assertEquals(22, PROBLEM.valueOf(COST, packing));
    assertEquals(
        22,
        PROBLEM
            .with(new Fix(Column.of(0, 0, 1, 1), 1))
            .valueOf(COST, Packing.of(List.of(Column.of(0, 0, 2)))));
  }

  @Test
  void trimmingLeavesExactlyTheDemandWhateverTheCounts() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Map<Column, Long> bins = new HashMap<>();
      for (int k = 0; k < 4; k++) {
        bins.put(Column.ofCounts(0, random.ints(3, 0, 4).toArray()), random.nextLong(1, 1L << 40));
      }
      Packing packing = new Packing(bins);
      long[] demand =
          LongStream.of(packing.packed(3)).map(packed -> random.nextLong(packed + 1)).toArray();
      List<ItemClass> items =
          LongStream.of(demand).mapToObj(count -> ItemClass.of("item", count, 1)).toList();
      Packing trimmed =
          PatternProblem.of(items, PROBLEM.binTypes(), PROBLEM.objectives()).trim(packing);
      assertArrayEquals(demand, trimmed.packed(3));
      assertEquals(packing.binCount(), trimmed.binCount());
    }
  }

  @Test
  void faultsAreNamed() {
    assertEquals(
        "bin [2 × a, b] is overfull: it holds 110 of 100",
        PROBLEM.faultOf(Column.of(0, 0, 0, 1)).orElseThrow());
    assertEquals("0 of a are packed, of 2 wanted", PROBLEM.faultOf(Packing.EMPTY).orElseThrow());
  }
}
