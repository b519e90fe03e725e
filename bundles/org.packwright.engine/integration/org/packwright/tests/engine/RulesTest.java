package org.packwright.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;
import org.packwright.api.model.BinRule;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.run.Result;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.tests.GivenProblem;
import org.packwright.tests.Harness;
import org.packwright.tests.Partitions;
import org.packwright.tests.RandomProblems;
import org.packwright.tests.RandomRule;

/** Whole runs under rules that the engine and its components have never seen. */
class RulesTest {
  private static final int SEEDS = Integer.getInteger("packwright.seeds", 300);

  @Test
  void theDefaultPipelineSolvesRandomRules() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomRule rule = new RandomRule(new Random(seed * 7919L), 8, 1);
      GivenProblem.assertProves(
          rule.optimum(), GivenProblem.solve(rule.problem(), Pipeline.DEFAULT), "seed " + seed);
    }
  }

  @Test
  void soDoesAnyChoiceOfBranchingRulesCutsAndReductions() {
    long nodes = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(~seed * 7919L);
      RandomRule rule = new RandomRule(random, 8, 1);
      String[] rules =
          Stream.concat(
                  Stream.of(
                      some(
                          random,
                          "bin-count",
                          "unpacked-items",
                          "state-changes",
                          "ryan-foster",
                          "resource")),
                  Stream.of("vanderbeck"))
              .toArray(String[]::new);
      Pipeline pipeline =
          Pipeline.DEFAULT
              .use(Kind.HEURISTIC, some(random, "best-fit", "lp-rounding", "relax-and-fix"))
              .use(Kind.PRICER, "inspection", "rule-table")
              .use(Kind.BRANCHING, rules)
              .use(Kind.CUTS, some(random, "rank-1", "rule-capacity"))
              .use(
                  Kind.REDUCTION, some(random, "waste-limit", "enumeration", "reduced-cost-fixing"))
              .set("state-changes", "cumulative", random.nextBoolean());
      Result result = GivenProblem.solve(rule.problem(), pipeline);
      GivenProblem.assertProves(rule.optimum(), result, "seed " + seed + " with " + pipeline);
      nodes += Math.max(0, result.nodes() - 1);
    }
    assertTrue(nodes > SEEDS / 10, "some runs must branch: " + nodes);
  }

  private static String[] some(Random random, String... ids) {
    List<String> chosen = new ArrayList<>(List.of(ids));
    Collections.shuffle(chosen, random);
    return chosen.subList(0, random.nextInt(ids.length + 1)).toArray(String[]::new);
  }

  /** No item may be alone, so taking a surplus copy out can spoil a bin. */
  record NeverAlone() implements Restriction {
    @Override
    public boolean admits(Column column) {
      return IntStream.range(0, column.size()).map(column::count).sum() != 1;
    }

    @Override
    public String describe(PatternProblem problem) {
      return "no item is alone";
    }
  }

  @Test
  void aRestrictionThatIsNotHereditaryJustWorks() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      long[] sizes = new Random(seed).longs(9, 10, 55).toArray();
      OptionalLong optimum =
          Partitions.cheapest(
              sizes.length,
              bin -> {
                long[] held = bin.mapToLong(item -> sizes[item]).toArray();
                return held.length > 1 && LongStream.of(held).sum() <= 90
                    ? OptionalLong.of(1)
                    : OptionalLong.empty();
              });
      GivenProblem.assertProves(
          optimum,
          GivenProblem.solve(
              RandomProblems.classic(90, sizes).with(new NeverAlone()), Pipeline.DEFAULT),
          "seed " + seed);
    }
  }

  @Test
  void largeRewardsOnItemsGiveNoFalseBound() {
    List<ItemClass> items =
        Stream.of(7, 6)
            .map(size ->
                new ItemClass("i" + size, new long[] {size}, 0, List.of(new ItemClass.Tier(1, 0))))
            .toList();
    LinearTerm value =
        new LinearTerm(
            List.of(1L),
            List.of(
                new LinearTerm.ItemAmount(0, 0, -5_000_000_000L),
                new LinearTerm.ItemAmount(0, 1, -6_000_000_000L)));
    PatternProblem problem =
        PatternProblem.of(
                items,
                List.of(BinType.of("bin", 10).limited(0, 1)),
                List.of(Objective.of(Measure.of("value", value))))
            .withExactCover();
    Result result = GivenProblem.solve(problem, Pipeline.DEFAULT);
    assertEquals(List.of(BigDecimal.valueOf(-5_999_999_999L)), result.objective());
    assertTrue(result.bound().getFirst().compareTo(result.objective().getFirst()) <= 0);
  }

  @Test
  void aRuleWithTooManyStatesIsStillSolved() {
    BinRule<Long> nineItems =
        new BinRule<>() {
          @Override
          public Long empty(int binType) {
            return 0L;
          }

          @Override
          public Step<Long> add(Long held, int item) {
            return Long.bitCount(held) == 9 ? null : Step.to(held | 1L << item);
          }

          @Override
          public boolean hereditary() {
            return true;
          }
        };
    PatternProblem plain = RandomProblems.classic(1000, LongStream.rangeClosed(1, 22).toArray());
    RuleRestriction rule = new RuleRestriction(nineItems, plain.items(), plain.binTypes());
    assertTrue(rule.graph().isEmpty());
    GivenProblem.assertProves(
        OptionalLong.of(3),
        GivenProblem.solve(plain.with(rule), Pipeline.DEFAULT.use(Kind.BOUND).use(Kind.STABILIZER)),
        "nine a bin");
  }

  @Test
  void aPricerThatIgnoresCutsMayStandBeforeOneThatDoesNot() {
    Pricer table = Harness.component(Pricer.class, "knapsack-table");
    int[] calls = {0};
    Pricer blind =
        new Pricer() {
          @Override
          public Descriptor descriptor() {
            return Descriptor.of("blind", "Knows no terms.").honouring(Conflict.class, Merge.class);
          }

          @Override
          public Worker start(Context context) {
            Worker worker = table.start(context);
            return pricing -> {
              assertEquals(List.of(), pricing.penalties());
              calls[0]++;
              return worker.price(pricing);
            };
          }
        };
    // Any two of three items fit a bin, so only a cut or a branching shows that two such triples
    // need four.
    PatternProblem problem =
        RandomProblems.classic(100, 40, 41, 42, 43, 44, 45)
            .with(
                IntStream.range(0, 9)
                    .mapToObj(pair -> new Conflict(pair / 3, 3 + pair % 3))
                    .toList());
    Pipeline pipeline =
        Pipeline.DEFAULT.use(Kind.CUTS, "rank-1").use(Kind.BRANCHING, "ryan-foster");
    Result result =
        GivenProblem.solve(problem, pipeline.use(Kind.PRICER, "blind", "knapsack-table"), blind);
    GivenProblem.assertProves(OptionalLong.of(4), result, "two triples");
    assertEquals(1, result.nodes());
    assertTrue(calls[0] > 0);
    assertThrows(
        InputException.class,
        () ->
            GivenProblem.solve(
                problem, pipeline.use(Kind.PRICER, "knapsack-table", "blind"), blind));
  }
}
