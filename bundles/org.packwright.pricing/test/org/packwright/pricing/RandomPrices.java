package org.packwright.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.BinaryDigits;
import org.packwright.api.model.Column;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.ConsumptionWindows;
import org.packwright.api.model.CountRestriction;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LateCopies;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.StepTerm;
import org.packwright.api.model.Term;
import org.packwright.api.solve.PricingProblem;

/** Small random pricing problems with everything that pricers must cope with, and brute force. */
final class RandomPrices {
  /** A term that no pricer knows: neither monotone nor positive. */
  record Parity() implements Term {
    @Override
    public long valueOf(Column column) {
      return column.size() % 3 - 1;
    }

    @Override
    public long least() {
      return -1;
    }

    @Override
    public long most() {
      return 1;
    }
  }

  /** A restriction that no pricer knows, and that adding an item can satisfy. */
  record NoLoners() implements Restriction {
    @Override
    public boolean admits(Column column) {
      return column.size() != 1;
    }

    @Override
    public String describe(PatternProblem problem) {
      return "no class is alone";
    }
  }

  record Steps(List<Step> steps) implements StepTerm {
    @Override
    public long valueOf(Column column) {
      return steps.stream()
          .filter(step -> column.countOf(step.item()) >= step.count())
          .mapToLong(Step::amount)
          .sum();
    }
  }

  record NotOneCopy(int item) implements CountRestriction {
    @Override
    public boolean allows(int count) {
      return count != 1;
    }

    @Override
    public String describe(PatternProblem problem) {
      return "never one copy";
    }
  }

  private final Random random;
  private final int classes;
  private final int resources;
  private final int types;

  private RandomPrices(int seed, int resources) {
    random = new Random(seed * 7919L);
    classes = 1 + random.nextInt(8);
    types = 1 + random.nextInt(2);
    this.resources = resources;
  }

  static PricingProblem random(int seed, int resources, boolean foreignRules) {
    return new RandomPrices(seed, resources).draw(foreignRules);
  }

  /** Only what bucket graphs express: windows, a conflict, and the terms that can be counted. */
  static PricingProblem underWindows(int seed, int resources) {
    RandomPrices prices = new RandomPrices(seed, resources);
    PatternProblem windowed = withWindows(prices.root(), prices.random);
    PatternProblem problem =
        seed % 5 == 0 ? windowed.with(new Conflict(0, prices.classes - 1)) : windowed;
    return prices.priced(problem, prices.penalties(() -> prices.term(problem), _ -> true));
  }

  /** Only conditions on counts, over two resources. */
  static PricingProblem underCounts(int seed) {
    RandomPrices prices = new RandomPrices(seed, 2);
    PatternProblem root = prices.root();
    return prices.priced(
        seed % 2 == 0 ? root : root.with(new NotOneCopy(prices.random.nextInt(prices.classes))),
        prices.penalties(
            () -> prices.random.nextBoolean() ? prices.digits() : prices.term(root),
            penalty ->
                !(penalty.term() instanceof LateCopies || penalty.term() instanceof Rank1Term)));
  }

  /** A problem under up to three more windows. */
  static PatternProblem withWindows(PatternProblem wide, Random random) {
    PatternProblem problem = wide;
    for (int step = random.nextInt(4); step > 0; step--) {
      int item = random.nextInt(problem.items().size());
      int resource = random.nextInt(problem.dimensions());
      long level = random.nextLong(problem.binType(0).capacity()[resource] + 1);
      ConsumptionWindows windows = ConsumptionWindows.of(problem);
      problem =
          problem.with(
              random.nextBoolean()
                  ? windows.narrowed(item, resource, 0, level)
                  : windows.narrowed(item, resource, level, Long.MAX_VALUE));
    }
    return problem;
  }

  private List<PricingProblem.Penalty> penalties(
      Supplier<Term> terms, Predicate<PricingProblem.Penalty> wanted) {
    return Stream.generate(() -> new PricingProblem.Penalty(terms.get(), random.nextInt(-25, 40)))
        .filter(wanted)
        .limit(random.nextInt(6))
        .toList();
  }

  private Term digits() {
    return new BinaryDigits(
        random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(0),
        random
            .ints(random.nextInt(4), 0, classes)
            .mapToObj(item ->
                new BinaryDigits.Digit(item, 1 + random.nextInt(4) / 3, random.nextBoolean()))
            .toList());
  }

  private PricingProblem draw(boolean foreignRules) {
    PatternProblem problem = narrowed(root());
    List<PricingProblem.Penalty> penalties = new ArrayList<>();
    for (int p = random.nextInt(5); p > 0; p--) {
      penalties.add(new PricingProblem.Penalty(term(problem), random.nextInt(-25, 40)));
    }
    if (foreignRules && random.nextInt(4) == 0) {
      penalties.add(new PricingProblem.Penalty(new Parity(), random.nextInt(-20, 20)));
    }
    if (foreignRules && random.nextInt(4) == 0) {
      problem = problem.with(new NoLoners());
    }
    if (foreignRules && random.nextInt(3) == 0) {
      problem = problem.with(new NotOneCopy(random.nextInt(classes)));
    }
    return priced(problem, penalties);
  }

  private PricingProblem priced(PatternProblem problem, List<PricingProblem.Penalty> penalties) {
    long[][] values = new long[types][];
    for (int type = 0; type < types; type++) {
      values[type] =
          type > 0 && random.nextBoolean()
              ? values[0]
              : random.longs(problem.items().size(), -12, 40).toArray();
    }
    return new PricingProblem(
        problem, random.longs(types, -10, 130).toArray(), values, penalties, 100, -2);
  }

  private PatternProblem root() {
    long unit = random.nextBoolean() ? 1 : 1_000_003;
    List<ItemClass> items = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      long[] size = random.longs(resources, -2, 11).map(s -> Math.max(0, s) * unit).toArray();
      items.add(ItemClass.of("i" + i, random.nextBoolean() ? 1 : 1 + random.nextInt(4), size));
    }
    List<BinType> bins = new ArrayList<>();
    for (int type = 0; type < types; type++) {
      BitSet barred = new BitSet();
      barred.set(random.nextInt(3 * classes));
      long[] capacity =
          random.longs(resources, 0, 24).map(c -> c * unit + random.nextLong(unit)).toArray();
      bins.add(new BinType("t" + type, capacity, 0, random.nextInt(12), barred));
    }
    return PatternProblem.of(
        items, bins, List.of(Objective.of(Measure.of("bins", LinearTerm.perAnyBin(types, 1)))));
  }

  private PatternProblem narrowed(PatternProblem root) {
    PatternProblem problem = root;
    for (int step = random.nextInt(5); step > 0; step--) {
      int one = random.nextInt(problem.items().size());
      int other = random.nextInt(problem.items().size());
      long copies = Math.min(problem.item(one).count(), problem.item(other).count());
      boolean mergeable =
          copies >= (one == other ? 2 : 1)
              && Arrays.binarySearch(problem.conflictsOf(one), other) < 0;
      problem =
          problem.with(
              mergeable && random.nextBoolean() ? new Merge(one, other) : new Conflict(one, other));
    }
    return problem;
  }

  private Term term(PatternProblem problem) {
    List<Integer> some = random.ints(4, 0, classes).distinct().sorted().boxed().toList();
    OptionalInt type = random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(0);
    return switch (random.nextInt(5)) {
      case 3 ->
          new Steps(
              some.stream()
                  .map(item -> new StepTerm.Step(item, random.nextInt(1, 3), random.nextInt(-1, 2)))
                  .toList());
      case 0 -> cut(some, Optional.empty());
      case 1 -> cut(some, Optional.of(BitSet.valueOf(new long[] {random.nextInt(256) & 0x55})));
      case 2 ->
          new ComponentBounds(
              type,
              some.stream()
                  .limit(random.nextInt(4))
                  .map(item -> new ComponentBounds.AtLeast(item, 1 + random.nextInt(4) / 3))
                  .toList());
      default -> late(problem, some.getLast(), type);
    };
  }

  private Term cut(List<Integer> items, Optional<BitSet> memory) {
    int denominator = random.nextInt(2, 5);
    return new Rank1Term(
        items, random.ints(items.size(), 1, denominator).boxed().toList(), denominator, memory);
  }

  private Term late(PatternProblem problem, int item, OptionalInt type) {
    List<LateCopies.Mark> marks = new ArrayList<>();
    for (int d : random.ints(random.nextInt(3), 0, resources).toArray()) {
      marks.add(
          new LateCopies.Mark(
              d,
              random.nextLong(problem.binType(0).capacity()[d] + 1),
              problem.items().stream().limit(item + 1).map(other -> other.size()[d]).toList()));
    }
    return new LateCopies(item, type, marks, 4);
  }

  /** Every admissible column of the open bin types. */
  static List<Column> allColumns(PricingProblem pricing) {
    PatternProblem problem = pricing.problem();
    List<Column> columns =
        new ArrayList<>(IntStream.of(pricing.openBinTypes()).mapToObj(Column::of).toList());
    for (int item = 0; item < problem.items().size(); item++) {
      for (Column column : List.copyOf(columns)) {
        for (int count = 1; count <= problem.item(item).count(); count++) {
          Column longer = column.withCount(item, count);
          if (problem.load(longer, 0) <= problem.binType(column.binType()).capacity()[0]) {
            columns.add(longer);
          }
        }
      }
    }
    return columns.stream().filter(problem::admits).toList();
  }
}
