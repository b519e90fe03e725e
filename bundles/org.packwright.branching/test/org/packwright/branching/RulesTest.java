package org.packwright.branching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.branching.Solutions.ask;
import static org.packwright.branching.Solutions.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Fix;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.BranchingRule;
import org.packwright.api.solve.Node;
import org.packwright.branching.Solutions.Outcome;

class RulesTest {
  private static final List<ItemClass> THREE =
      List.of(ItemClass.of("a", 4, 7), ItemClass.of("b", 4, 8), ItemClass.of("c", 4, 9));

  private static Node.Share share(double value, int binType, int... copies) {
    return new Node.Share(Column.of(binType, copies), value);
  }

  @Test
  void binCountLimitsTheBinsBeyondTheFixedOnes() {
    PatternProblem root = problem(THREE, 3, 5);
    PatternProblem node = root.with(new Fix(Column.of(0, 0), 2));
    Outcome outcome =
        ask(new BinCountRule(), root, node, 0, List.of(share(1.5, 0, 0), share(0.75, 1, 1)));
    assertEquals(List.of("bins ≥ 5", "bins ≤ 4"), outcome.firstInWords(node));
    assertEquals(
        List.of(List.of(new BinLimits(0, 2, BinType.UNLIMITED)), List.of(new BinLimits(0, 0, 1))),
        outcome.candidates().get(1).children());
  }

  @Test
  void totalCostCountsInTheCommonDivisor() {
    PatternProblem problem = problem(THREE, 30, 50);
    assertEquals(
        List.of("bin cost / 10 ≥ 10", "bin cost / 10 ≤ 9"),
        ask(new TotalCostRule(), problem, share(1.5, 0, 0), share(1, 1, 1)).firstInWords(problem));
  }

  @Test
  void costUnitsCountsInTheUnitThatNearlyDividesTheCosts() {
    PatternProblem boards = problem(THREE, 2438, 3048, 3658);
    assertEquals(
        List.of("units of bin cost ≥ 12", "units of bin cost ≤ 11"),
        ask(new CostUnitsRule(), boards, share(1, 0, 0), share(1.5, 1, 1)).firstInWords(boards));
    assertTrue(new CostUnitsRule().objection(problem(THREE, 40, 50, 60)).isPresent());
  }

  @Test
  void totalsStandBackOnceTheBoundIsRoundedUp() {
    PatternProblem problem = problem(THREE, 10);
    List<Node.Share> solution = List.of(share(2.5, 0, 0));
    for (BranchingRule rule : List.of(new TotalCostRule(), new BinCountRule())) {
      assertEquals(1, ask(rule, problem, problem, 25, solution).candidates().size());
      assertEquals(0, ask(rule, problem, problem, 30, solution).candidates().size());
    }
  }

  @Test
  void unpackedItemsTakesTheTotalBeforeTheClasses() {
    List<ItemClass.Tier> two = List.of(new ItemClass.Tier(2, 5));
    PatternProblem problem =
        problem(
            List.of(
                new ItemClass("a", new long[] {7}, 0, two),
                new ItemClass("b", new long[] {8}, 0, two)),
            1);
    BranchingRule rule = new UnpackedItemsRule();
    assertEquals(
        List.of("unpacked items ≥ 3", "unpacked items ≤ 2"),
        ask(rule, problem, share(1.5, 0, 0)).firstInWords(problem));
    assertEquals(
        List.of("packed of a ≥ 2", "packed of a ≤ 1"),
        ask(rule, problem, share(1.5, 0, 0), share(0.5, 0, 1)).firstInWords(problem));
  }

  @Test
  void vanderbeckOffersAPackingThatOnlyAMergeMakesFractional() {
    PatternProblem root = problem(THREE, 1);
    Outcome outcome =
        ask(
            new VanderbeckRule(),
            root,
            root.with(new Merge(0, 1)),
            0,
            List.of(share(0.5, 0, 3), share(1.5, 0, 0, 1)));
    assertEquals(List.of(), outcome.candidates());
    assertEquals(List.of(new Packing(Map.of(Column.of(0, 0, 1), 2L))), outcome.offers());
  }

  @Test
  void resourceTurnsAWholeFlowIntoAPacking() {
    // a + b and c both fill a bin to 7, after which d + e and f both add 9.
    List<ItemClass> items =
        LongStream.of(3, 4, 7, 4, 5, 9).mapToObj(size -> ItemClass.of("i", 1, size)).toList();
    PatternProblem problem = problem(items, 1);
    Outcome outcome =
        ask(
            new ResourceRule(),
            problem,
            share(0.5, 0, 0, 1, 3, 4),
            share(0.5, 0, 0, 1, 5),
            share(0.5, 0, 2, 3, 4),
            share(0.5, 0, 2, 5));
    assertEquals(List.of(), outcome.candidates());
    assertEquals(2, outcome.offers().getFirst().binCount());
    assertEquals(Optional.empty(), problem.faultOf(outcome.offers().getFirst()));
  }

  /** The example in section 4 of Pessoa et al.: of the third item, no window is effective. */
  @Test
  void windowsSplitTheSecondItemOfThePapersExample() {
    PatternProblem problem =
        PatternProblem.of(
            LongStream.of(7, 8, 9).mapToObj(size -> ItemClass.of("w" + size, 1, size)).toList(),
            List.of(BinType.of("bin", 17)),
            problem(THREE, 1).objectives());
    Outcome outcome =
        ask(
            new ResourceWindowsRule(),
            problem,
            share(0.5, 0, 0, 1),
            share(0.5, 0, 0, 2),
            share(0.5, 0, 1, 2));
    assertEquals(1, outcome.candidates().size());
    assertEquals(
        List.of("w8 ends at 0 to 11", "w8 ends at 12 or later"), outcome.firstInWords(problem));
  }

  @Test
  void windowsCutOffTheSolutionInBothChildrenAndLoseNoColumn() {
    int split = 0;
    int packed = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 31L);
      int resources = 1 + seed % 2;
      PatternProblem root =
          problem(
              IntStream.range(0, 7)
                  .mapToObj(i -> ItemClass.of("i" + i, 1, random.longs(resources, 2, 11).toArray()))
                  .toList(),
              1);
      PatternProblem problem = root;
      for (int depth = 0; depth < 3; depth++) {
        List<Node.Share> solution = halves(problem, random);
        Outcome outcome = ask(new ResourceWindowsRule(), root, problem, 0, solution);
        for (Packing packing : outcome.offers()) {
          assertEquals(Optional.empty(), root.faultOf(packing), "seed " + seed);
          assertTrue(
              packing.binCount() < solution.stream().mapToDouble(Node.Share::value).sum() + 1);
          packed++;
        }
        if (!outcome.candidates().isEmpty()) {
          List<PatternProblem> children =
              outcome.candidates().getFirst().children().stream().map(problem::with).toList();
          checkChildren(problem, solution, children);
          problem = children.get(random.nextInt(2));
          split++;
        }
      }
    }
    assertTrue(split > 100 && packed > 100, split + " split, " + packed + " packed");
  }

  private static void checkChildren(
      PatternProblem parent, List<Node.Share> solution, List<PatternProblem> children) {
    for (PatternProblem child : children) {
      assertTrue(solution.stream().anyMatch(share -> !child.admits(share.column())));
    }
    for (long set = 0; set < 1 << parent.items().size(); set++) {
      Column column = Column.of(0, BitSet.valueOf(new long[] {set}).stream().toArray());
      assertEquals(parent.admits(column), children.stream().anyMatch(one -> one.admits(column)));
    }
  }

  /** Each item and each pair is in a whole number of these bins. */
  @Test
  void binaryVanderbeckGoesBeyondPairs() {
    PatternProblem problem = problem(Collections.nCopies(3, ItemClass.of("i", 2, 1)), 1);
    List<Node.Share> solution =
        IntStream.range(0, 8)
            .mapToObj(set -> share(0.5, 0, BitSet.valueOf(new long[] {set}).stream().toArray()))
            .toList();
    Branching branching =
        ask(new BinaryVanderbeckRule(), problem, problem, 0, solution).candidates().getFirst();
    checkSplit(problem, solution, branching);
    assertEquals(3, branching.key().split(" and ").length, branching.key());
  }

  @Test
  void vanderbeckSplitsEveryFractionalSolution() {
    for (int seed = 0; seed < 800; seed++) {
      BranchingRule rule = seed < 400 ? new VanderbeckRule() : new BinaryVanderbeckRule();
      Random random = new Random(seed * 31L);
      PatternProblem problem = randomProblem(random);
      List<Node.Share> solution = halves(problem, random);
      Outcome outcome = ask(rule, problem, problem, 0, solution);
      boolean fractional = solution.stream().anyMatch(share -> share.fractionality() > 0);
      assertEquals(fractional, !outcome.candidates().isEmpty(), "seed " + seed);
      outcome.candidates().forEach(branching -> checkSplit(problem, solution, branching));
    }
  }

  @Test
  void resourceSplitsOrPacksEverySolution() {
    int packed = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 31L);
      PatternProblem problem = randomProblem(random);
      List<Node.Share> solution = halves(problem, random);
      Outcome outcome = ask(new ResourceRule(), problem, problem, 0, solution);
      outcome.candidates().forEach(branching -> checkSplit(problem, solution, branching));
      if (outcome.candidates().isEmpty()) {
        Packing packing = outcome.offers().getFirst();
        Measure cost = Measure.of("cost", problem.objective().measure().term());
        assertEquals(Optional.empty(), problem.faultOf(packing), "seed " + seed);
        assertEquals(
            Solutions.valueOf(problem, solution, cost), (double) problem.valueOf(cost, packing));
        packed++;
      }
    }
    assertTrue(packed > 10, "the flow step is reached");
  }

  /** The children leave out no whole number, and both leave out the solution. */
  private static void checkSplit(
      PatternProblem problem, List<Node.Share> solution, Branching branching) {
    Row up = (Row) branching.children().get(0).getFirst();
    Row down = (Row) branching.children().get(1).getFirst();
    double value = Solutions.valueOf(problem, solution, up.measure());
    assertEquals(Row.atMost(up.measure(), up.lower() - 1), down);
    assertEquals(Row.NO_UPPER, up.upper());
    assertTrue(down.upper() < value && value < up.lower());
    for (Node.Share share : solution) {
      assertTrue(up.measure().term().valueOf(share.column()) <= up.measure().term().most());
    }
  }

  private static PatternProblem randomProblem(Random random) {
    int resources = 1 + random.nextInt(3);
    return problem(
        IntStream.range(0, 1 + random.nextInt(5))
            .mapToObj(i ->
                ItemClass.of(
                    "i" + i, 1 + random.nextInt(4), random.longs(resources, 1, 8).toArray()))
            .toList(),
        random.longs(1 + random.nextInt(2), 1, 9).toArray());
  }

  /** The mean of two random packings, so that the obvious totals are whole. */
  private static List<Node.Share> halves(PatternProblem problem, Random random) {
    return randomPacking(problem, random)
        .plus(randomPacking(problem, random))
        .bins()
        .entrySet()
        .stream()
        .map(bin -> new Node.Share(bin.getKey(), bin.getValue() / 2.0))
        .toList();
  }

  private static Packing randomPacking(PatternProblem problem, Random random) {
    List<Integer> copies = new ArrayList<>();
    for (int item = 0; item < problem.items().size(); item++) {
      copies.addAll(Collections.nCopies((int) problem.item(item).count(), item));
    }
    Collections.shuffle(copies, random);
    List<Column> bins = new ArrayList<>();
    for (int item : copies) {
      Column last = bins.isEmpty() ? Column.of(0) : bins.getLast();
      Column fuller = last.withCount(item, last.countOf(item) + 1);
      if (!bins.isEmpty() && problem.admits(fuller)) {
        bins.set(bins.size() - 1, fuller);
      } else {
        bins.add(Column.of(random.nextInt(problem.binTypes().size()), item));
      }
    }
    return Packing.of(bins);
  }
}
