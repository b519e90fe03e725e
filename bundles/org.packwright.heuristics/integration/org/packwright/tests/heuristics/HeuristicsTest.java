package org.packwright.tests.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.component.Settings;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Generator;
import org.packwright.tests.Harness;
import org.packwright.tests.RandomProblems;
import org.packwright.tests.binpacking.Orders;

class HeuristicsTest {
  private static final List<String> HEURISTICS =
      List.of("first-fit", "best-fit", "worst-fit", "minimum-slack", "l-ffd", "l-bfd", "c-bfd");

  private static long value(String id, PatternProblem problem) {
    return Harness.construct(id, problem, Settings.DEFAULTS).cutoff();
  }

  @Test
  void packingsAreValidAndFoundWheneverTheStockIsUnlimited() {
    Random random = new Random(3);
    int found = 0;
    for (int round = 0; round < 1500; round++) {
      PatternProblem problem = RandomProblems.next(random);
      boolean ample =
          problem.maxBins() == BinType.UNLIMITED
              && IntStream.range(0, problem.items().size())
                  .allMatch(item -> hasUnlimitedBin(problem, item));
      for (String id : HEURISTICS) {
        Settings sorting =
            Settings.DEFAULTS
                .with("sorting", Integer.toString(1 + round % 4))
                .with("penalty-bins", Boolean.toString(round % 3 == 0));
        boolean packed = Harness.construct(id, problem, sorting).best().isPresent();
        assertTrue(packed || !ample, id + " in round " + round);
        found += packed ? 1 : 0;
      }
    }
    assertTrue(found > 5000);
  }

  private static boolean hasUnlimitedBin(PatternProblem problem, int item) {
    return IntStream.range(0, problem.binTypes().size())
        .anyMatch(
            t -> problem.binType(t).most() == BinType.UNLIMITED && problem.mostCopies(t, item) > 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-fit", "best-fit", "worst-fit"})
  void runsOfBinsGiveWhatSingleItemsGive(String id) {
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      List<ItemClass> items =
          random
              .longs(12, 3, 80)
              .boxed()
              .sorted(Comparator.reverseOrder())
              .map(size -> ItemClass.of("item", 1 + random.nextInt(12), size))
              .toList();
      PatternProblem problem = RandomProblems.classic(100, items);
      assertEquals(
          Optional.of(oneByOne(id, problem)),
          Harness.construct(id, problem, Settings.DEFAULTS).best());
    }
  }

  private static Packing oneByOne(String id, PatternProblem problem) {
    int sign = Map.of("first-fit", 0, "best-fit", -1, "worst-fit", 1).getOrDefault(id, 0);
    List<Column> bins = new ArrayList<>();
    for (int i = 0; i < problem.items().size(); i++) {
      for (long copy = 0; copy < problem.item(i).count(); copy++) {
        int chosen = -1;
        for (int b = 0; b < bins.size(); b++) {
          long load = problem.load(bins.get(b), 0);
          if (load + problem.item(i).size()[0] <= 100
              && (chosen < 0 || sign * load < sign * problem.load(bins.get(chosen), 0))) {
            chosen = b;
          }
        }
        if (chosen < 0) {
          bins.add(Column.of(0, i));
        } else {
          bins.set(chosen, bins.get(chosen).withCount(i, bins.get(chosen).countOf(i) + 1));
        }
      }
    }
    return Packing.of(bins);
  }

  @Test
  void demandsInTheBillionsMakeFewRuns() {
    long billion = 1_000_000_000;
    PatternProblem problem =
        RandomProblems.classic(
            100,
            List.of(
                ItemClass.of("a", billion, 60),
                ItemClass.of("b", billion, 30),
                ItemClass.of("c", 2 * billion, 5)));
    for (String id : HEURISTICS) {
      assertEquals(billion, value(id, problem), id);
    }
  }

  @Test
  void anOptionalItemOpensABinOnlyIfThatPaysAndContentsEndInTheCheapestBin() {
    List<ItemClass> items =
        List.of(
            ItemClass.of("required", 1, 9),
            new ItemClass(
                "paying together",
                new long[] {3},
                0,
                List.of(new ItemClass.Tier(1, 7), new ItemClass.Tier(1, 6))),
            new ItemClass("poor", new long[] {8}, 0, List.of(new ItemClass.Tier(1, 5))));
    PatternProblem problem =
        PatternProblem.of(
            items,
            List.of(BinType.of("small", 6), BinType.of("large", 10)),
            List.of(
                Objective.of(
                    new Measure("cost", LinearTerm.perBin(8, 10), Measure.Skipped.PENALTY))));
    assertEquals(
        Optional.of(Packing.of(List.of(Column.of(1, 0), Column.of(0, 1, 1)))),
        Harness.construct("best-fit", problem, Settings.DEFAULTS).best());
  }

  @Test
  void aFitWithPenaltyBinsGivesColumnsAndNoPacking() {
    // 5 + 3 + 2 and 4 + 4 + 2 fill the two bins, but best fit puts 5 + 4 together.
    PatternProblem problem =
        PatternProblem.of(
            List.of(
                ItemClass.of("a", 1, 5),
                ItemClass.of("b", 2, 4),
                ItemClass.of("c", 1, 3),
                ItemClass.of("d", 2, 2)),
            List.of(BinType.of("bin", 10).limited(0, 2)),
            List.of(Objective.of(Measure.of("cost", LinearTerm.perBin(1)))));
    Harness fit =
        Harness.construct("best-fit", problem, Settings.DEFAULTS.with("penalty-bins", "true"));
    assertEquals(Optional.empty(), fit.best());
    assertEquals(Set.of(Column.of(0, 0, 1), Column.of(0, 1, 2, 3), Column.of(0, 3)), fit.columns());
    assertEquals(Set.of(), Harness.construct("best-fit", problem, Settings.DEFAULTS).columns());
  }

  @Test
  void minimumSlackFindsPerfectPackingsThatBestFitMisses() {
    Generator triplets = Harness.component(Generator.class, "triplet");
    int perfect = 0;
    for (int seed = 0; seed < 10; seed++) {
      PatternProblem problem =
          Orders.variant().formulate(triplets.generate(Settings.DEFAULTS, seed)).problem();
      assertTrue(value("best-fit", problem) > 20);
      perfect += value("minimum-slack", problem) == 20 ? 1 : 0;
    }
    assertTrue(perfect >= 8, perfect + " of 10");
  }

  @Test
  void guidanceFromTheBoundSometimesBeatsBestFitAndTheCompositeNeverLoses() {
    Generator generator = Harness.component(Generator.class, "baldi");
    int wins = 0;
    for (int seed = 0; seed < 20; seed++) {
      PatternProblem problem =
          Orders.variant()
              .formulate(generator.generate(Settings.DEFAULTS.with("items", "25"), seed))
              .problem();
      long gain = value("best-fit", problem) - value("c-bfd", problem);
      assertTrue(gain >= 0);
      wins += gain > 0 ? 1 : 0;
    }
    assertTrue(wins > 0);
  }
}
