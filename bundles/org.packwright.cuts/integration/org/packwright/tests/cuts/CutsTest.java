package org.packwright.tests.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.model.BinRule;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.run.Result;
import org.packwright.tests.GivenProblem;
import org.packwright.tests.RandomProblems;

/**
 * Each separator closes a gap that the LP alone leaves; the engine's tests hold them against
 * enumeration.
 */
class CutsTest {
  private static void assertCloses(String id, PatternProblem problem, long optimum) {
    Pipeline rootOnly = Pipeline.DEFAULT.use(Kind.BOUND).use(Kind.REDUCTION).use(Kind.BRANCHING);
    assertEquals(
        Result.Status.FEASIBLE, GivenProblem.solve(problem, rootOnly.use(Kind.CUTS)).status());
    GivenProblem.assertProves(
        OptionalLong.of(optimum), GivenProblem.solve(problem, rootOnly.use(Kind.CUTS, id)), id);
  }

  @Test
  void threeItemsOfWhichTwoFitNeedTwoBins() {
    List<Conflict> twoTriples =
        IntStream.range(0, 9).mapToObj(pair -> new Conflict(pair / 3, 3 + pair % 3)).toList();
    assertCloses("rank-1", RandomProblems.classic(100, 40, 41, 42, 43, 44, 45).with(twoTriples), 4);
  }

  @Test
  void aClassThatFillsOneAndAHalfBinsIsSetUpTwice() {
    BinRule<Boolean> setup =
        new BinRule<>() {
          @Override
          public Boolean empty(int binType) {
            return false;
          }

          @Override
          public Step<Boolean> add(Boolean done, int item) {
            return done ? Step.to(true) : new Step<>(true, 10, 4);
          }
        };
    PatternProblem plain = RandomProblems.classic(100, 40, 41, 42);
    RuleRestriction rule = new RuleRestriction(setup, plain.items(), plain.binTypes());
    Objective cost = Objective.of(Measure.of("cost", rule.cost(6)));
    assertCloses(
        "rule-capacity",
        PatternProblem.of(plain.items(), plain.binTypes(), List.of(cost)).with(rule),
        20);
  }

  @Test
  void anOddNumberOfItemsThatGoInPairsLeavesOneOver() {
    List<ItemClass> items =
        List.of(ItemClass.of("a", 5, 40), ItemClass.of("b", 3, 43), ItemClass.of("c", 2, 46));
    List<Conflict> apart = List.of(new Conflict(0, 1), new Conflict(0, 2));
    assertCloses("zero-half", RandomProblems.classic(100, items).with(apart), 6);
  }
}
