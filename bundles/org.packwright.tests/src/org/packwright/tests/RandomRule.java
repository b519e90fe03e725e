package org.packwright.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.BinRule;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.model.Term;

/** A random automaton over a few random classes, with its own reading of what a valid bin is. */
public final class RandomRule implements BinRule<Integer> {
  public final List<ItemClass> items = new ArrayList<>();
  public final List<BinType> types = new ArrayList<>();
  public final long[] binCosts;

  private final long[] ranks;
  private final List<List<Step<Integer>>> steps = new ArrayList<>();
  private final long[] leastLoads;

  /** Takes the most classes, and a factor on all sizes. */
  public RandomRule(Random random, int mostClasses, long unit) {
    int states = 1 + random.nextInt(3);
    int resources = random.nextInt(5) == 0 ? 2 : 1;
    boolean optional = random.nextInt(4) == 0;
    boolean costs = random.nextBoolean();
    for (int item = random.nextInt(2, mostClasses + 1); item > 0; item--) {
      long[] size = random.longs(resources, 0, 9 * unit).toArray();
      int count = random.nextInt(4) == 0 ? 2 : 1;
      items.add(
          optional
              ? new ItemClass(
                  "i" + item, size, 0, List.of(new ItemClass.Tier(count, random.nextInt(5))))
              : ItemClass.of("i" + item, count, size));
      List<Step<Integer>> byState = new ArrayList<>();
      for (int state = 0; state < states; state++) {
        long room = random.nextInt(3) == 0 ? random.nextLong(4 * unit) : 0;
        byState.add(
            random.nextInt(9) == 0
                ? null
                : new Step<>(random.nextInt(states), room, costs ? random.nextInt(3) : 0));
      }
      steps.add(byState);
    }
    for (int type = random.nextInt(4) / 3; type >= 0; type--) {
      types.add(BinType.of("t" + type, random.longs(resources, 10 * unit, 20 * unit).toArray()));
    }
    binCosts = random.longs(types.size(), optional ? -3 : 1, 5).toArray();
    ranks = random.longs(items.size(), 0, 3).toArray();
    leastLoads = new long[states];
    Arrays.setAll(
        leastLoads,
        _ ->
            random.nextInt(3) > 0 ? 0 : random.nextInt(4) > 0 ? random.nextLong(12 * unit) : NEVER);
    if (LongStream.of(binCosts).anyMatch(cost -> cost < 0)) {
      // Empty bins must not earn.
      Arrays.setAll(leastLoads, state -> Math.max(1, leastLoads[state]));
    }
  }

  @Override
  public long rank(int item) {
    return ranks[item];
  }

  @Override
  public Integer empty(int binType) {
    return binType % leastLoads.length;
  }

  @Override
  public Step<Integer> add(Integer state, int item) {
    return steps.get(item).get(state);
  }

  @Override
  public long leastLoad(Integer state) {
    return leastLoads[state];
  }

  /** The problem under this rule. */
  public PatternProblem problem() {
    RuleRestriction rule = new RuleRestriction(this, items, types);
    boolean free =
        steps.stream().flatMap(List::stream).allMatch(step -> step == null || step.cost() == 0);
    Term cost = free ? LinearTerm.perBin(binCosts) : rule.cost(binCosts);
    return PatternProblem.of(
            items, types, List.of(Objective.of(new Measure("cost", cost, Measure.Skipped.PENALTY))))
        .with(rule);
  }

  /** The cost of a bin of original classes; empty if it is not valid. */
  public OptionalLong costOf(Column column) {
    int state = empty(column.binType());
    long[] room = types.get(column.binType()).capacity().clone();
    long cost = binCosts[column.binType()];
    for (int rank = 0; rank < 3; rank++) {
      for (int item = 0; item < ranks.length; item++) {
        for (int copy = 0; ranks[item] == rank && copy < column.countOf(item); copy++) {
          Step<Integer> step = add(state, item);
          if (step == null) {
            return OptionalLong.empty();
          }
          for (int d = 0; d < room.length; d++) {
            room[d] -= items.get(item).size()[d] + (d == 0 ? step.room() : 0);
          }
          cost += step.cost();
          state = step.state();
        }
      }
    }
    boolean valid =
        LongStream.of(room).allMatch(left -> left >= 0)
            && types.get(column.binType()).capacity()[0] - room[0] >= leastLoads[state];
    return valid ? OptionalLong.of(cost) : OptionalLong.empty();
  }

  /** The least value of a packing, by a dynamic program over the sets of copies. */
  public OptionalLong optimum() {
    int[] classOf =
        IntStream.range(0, items.size())
            .flatMap(item -> IntStream.generate(() -> item).limit(items.get(item).count()))
            .toArray();
    return Partitions.cheapest(
        classOf.length,
        copies -> {
          int[] held = copies.map(copy -> classOf[copy]).toArray();
          ItemClass first = items.get(held[0]);
          LongStream skipped =
              held.length == 1 && first.required() == 0
                  ? LongStream.of(first.optional().getFirst().penalty())
                  : LongStream.empty();
          return LongStream.concat(
                  skipped,
                  IntStream.range(0, types.size())
                      .boxed()
                      .flatMapToLong(type -> costOf(Column.of(type, held)).stream()))
              .min();
        });
  }
}
