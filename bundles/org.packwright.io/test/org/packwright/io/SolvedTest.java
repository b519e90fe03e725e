package org.packwright.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.packwright.api.run.Result;

class SolvedTest {
  private static List<String> findings(List<Integer> objective, List<Integer> bound) {
    Result result =
        new Result(
            "a",
            Result.Status.FEASIBLE,
            objective.stream().map(BigDecimal::new).toList(),
            bound.stream().map(BigDecimal::new).toList(),
            0,
            0,
            List.of(),
            "");
    return Solved.without(result).findings();
  }

  @Test
  void onlyLeadingStagesAreCalledProven() {
    assertEquals(
        List.of(
            "objective 1: 4, proven best",
            "objective 2: 8, at least 6 (gap 25.00%)",
            "objective 3: 1, not proven"),
        findings(List.of(4, 8, 1), List.of(4, 6, 1)));
  }

  @Test
  void anOpenGapNeverReadsAsNone() {
    assertEquals(
        List.of("objective 1: 1000000, at least 999999 (gap 0.01%)"),
        findings(List.of(1_000_000), List.of(999_999)));
  }

  @Test
  void aBoundIsShownWithoutAPacking() {
    assertEquals(List.of("objective 1: at least 3"), findings(List.of(), List.of(3)));
  }
}
