package org.packwright.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.PricingProblem;

/** Draws the prices of a round. */
final class Duals {
  private Duals() {}

  /** The best column mostly lands on or next to the threshold, where a pricer must be precise. */
  static PricingProblem draw(PatternProblem node, List<Column> columns, RandomGenerator dice) {
    long scale = List.of(12L, 1000L, 1L << 40).get(dice.nextInt(3));
    long threshold = -1 - scale / 1_000_000_000;
    int types = node.binTypes().size();
    long[][] values = new long[types][];
    boolean shared = dice.nextInt(3) > 0;
    for (int type = 0; type < types; type++) {
      values[type] = type > 0 && shared ? values[0] : itemValues(node, scale, dice);
    }
    long[] costs = dice.longs(types, scale / 2, scale * 3 / 2).toArray();
    List<PricingProblem.Penalty> penalties = penalties(node, scale, dice);
    PricingProblem pricing = new PricingProblem(node, costs, values, penalties, scale, threshold);
    long least = columns.stream().mapToLong(pricing::reducedCost).min().orElse(0);
    long target =
        List.of(least, least, threshold - 1, threshold, 0L, -scale / 4).get(dice.nextInt(6));
    long[] shifted = LongStream.of(costs).map(cost -> cost + target - least).toArray();
    return new PricingProblem(node, shifted, values, penalties, scale, threshold);
  }

  /** Like real duals they follow the sizes, which makes for many near ties. */
  private static long[] itemValues(PatternProblem node, long scale, RandomGenerator dice) {
    double capacity = Math.max(1, node.binType(0).capacity()[0]);
    double noise = dice.nextBoolean() ? 0.05 : 0.5;
    return node.items().stream()
        .mapToLong(item ->
            switch (dice.nextInt(10)) {
              case 0 -> 0;
              case 1 -> -dice.nextLong(scale / 3);
              default ->
                  Math.round(
                      scale
                          * (Math.min(2, item.size()[0] / capacity)
                              + dice.nextDouble(-noise, noise)));
            })
        .toArray();
  }

  private static List<PricingProblem.Penalty> penalties(
      PatternProblem node, long scale, RandomGenerator dice) {
    List<PricingProblem.Penalty> penalties = new ArrayList<>();
    penalties.add(new PricingProblem.Penalty(node.objective().measure().term(), 1 + scale / 8));
    for (Row row : node.rows()) {
      boolean reward = row.upper() == Row.NO_UPPER || dice.nextInt(4) == 0;
      penalties.add(
          new PricingProblem.Penalty(
              row.measure().term(), (reward ? -1 : 1) * dice.nextLong(1, scale / 2)));
    }
    penalties.removeIf(penalty -> penalty.term() instanceof LinearTerm);
    return penalties;
  }
}
