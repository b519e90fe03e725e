package org.packwright.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.packwright.bench.Runs.run;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SummaryTest {
  private static final List<Outcome> RUNS =
      List.of(
          run("a", "one", 3, 10, 10),
          run("a", "two", 1, 10, 10),
          run("b", "one", 1, 25, 19),
          run("b", "two", 7, 20, 20));

  @Test
  void aRunWithoutProofCountsWithItsLimit() {
    assertEquals(
        List.of(
            "set", "one", "2", "1", "0", "0", "9.000", "7.000", "6.708", "15.00", "1", "12.00",
            "12.50", "2.50", "50", "0", "13.50", "10.00"),
        Runs.evaluation(RUNS).summary().rows().getFirst());
  }

  @Test
  void aProfileCountsTheProblemsWithinAFactorOfTheFastest() {
    assertEquals(
        Map.of("one", List.of(new Profile.Point(3, 0.5)), "two", List.of(new Profile.Point(1, 1))),
        new Profile(RUNS).curves);
  }

  @Test
  void aStoredOutcomeReadsBackAndKeepsItsKey() {
    Outcome outcome = RUNS.getFirst();
    Trial trial = Trial.from(outcome.toFields().object("run"));
    assertEquals(outcome, Outcome.from(outcome.toFields(), trial));
    assertEquals(
        "922e5bf3e163b02b44636cdb", trial.key(), "stored campaigns find their results by this key");
  }
}
