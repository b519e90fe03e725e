package org.packwright.tests;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;

/** Small pattern problems with every feature that bounds and heuristics must respect. */
public final class RandomProblems {
  /** No bin holds more than so many items. */
  private record FewItems(int most) implements Restriction {
    @Override
    public boolean admits(Column column) {
      return IntStream.range(0, column.size()).map(column::count).sum() <= most;
    }

    @Override
    public String describe(PatternProblem problem) {
      return "at most " + most + " items";
    }
  }

  private RandomProblems() {}

  public static PatternProblem next(Random random) {
    int dimensions = random.nextInt(4) == 0 ? 2 : 1;
    boolean optional = random.nextBoolean();
    int money = 1 + random.nextInt(3);
    List<ItemClass> items = new ArrayList<>();
    for (int i = random.nextInt(5);
        i > 0 && items.stream().mapToLong(ItemClass::count).sum() < 5;
        i--) {
      List<ItemClass.Tier> tiers =
          Stream.generate(() -> new ItemClass.Tier(1, (long) money * random.nextInt(8)))
              .limit(optional ? random.nextInt(3) : 0)
              .toList();
      items.add(
          new ItemClass(
              "item " + i,
              random.longs(dimensions, 0, 10).toArray(),
              random.nextInt(optional ? 2 : 4),
              tiers));
    }
    List<BinType> types = new ArrayList<>();
    for (int t = 1 + random.nextInt(3); t > 0; t--) {
      BitSet barred = new BitSet();
      barred.set(0, !items.isEmpty() && random.nextInt(8) == 0);
      long least = random.nextInt(5) == 0 ? 1 : 0;
      long most = random.nextBoolean() ? BinType.UNLIMITED : least + random.nextInt(4);
      types.add(
          new BinType("type " + t, random.longs(dimensions, 7, 17).toArray(), least, most, barred));
    }
    long[] costs = random.longs(types.size(), 0, 9).map(cost -> money * cost).toArray();
    PatternProblem problem =
        PatternProblem.of(
            items,
            types,
            List.of(
                Objective.of(
                    new Measure("cost", LinearTerm.perBin(costs), Measure.Skipped.PENALTY))));
    if (random.nextInt(3) == 0) {
      problem =
          problem.withMaxBins(types.stream().mapToLong(BinType::least).sum() + random.nextInt(4));
    }
    if (!items.isEmpty() && random.nextInt(5) == 0) {
      problem =
          problem.with(new Conflict(random.nextInt(items.size()), random.nextInt(items.size())));
    }
    return random.nextInt(6) == 0 ? problem.with(new FewItems(2)) : problem;
  }

  /** One bin type of cost 1 and required items. */
  public static PatternProblem classic(long capacity, List<ItemClass> items) {
    return PatternProblem.of(
        items,
        List.of(BinType.of("bin", capacity)),
        List.of(Objective.of(Measure.of("bins", LinearTerm.perBin(1)))));
  }

  public static PatternProblem classic(long capacity, long... sizes) {
    return classic(
        capacity,
        LongStream.of(sizes).mapToObj(size -> ItemClass.of("size " + size, 1, size)).toList());
  }
}
