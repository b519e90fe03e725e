package example.conflicts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;

/**
 * One round's knapsack with conflicts. Positions count the useful items by falling value a size.
 */
final class Knapsack {
  private static final int MOST_COLUMNS = 10;

  private final PricingProblem pricing;
  private final StopSignal stop;
  private final int[] items;
  private final long[] sizes;
  private final long[] values;
  private final BitSet[] rivals;
  private final BitSet chosen = new BitSet();
  private final List<Column> improving = new ArrayList<>();
  private long best;

  Knapsack(PricingProblem pricing, StopSignal stop) {
    this.pricing = pricing;
    this.stop = stop;
    PatternProblem problem = pricing.problem();
    long[] earned = pricing.values(0);
    items =
        IntStream.range(0, earned.length)
            .filter(item -> earned[item] > 0 && problem.mostCopies(0, item) > 0)
            .boxed()
            .sorted((a, b) ->
                product(earned[b], problem.item(a).size()[0])
                    .compareTo(product(earned[a], problem.item(b).size()[0])))
            .mapToInt(Integer::intValue)
            .toArray();
    sizes = IntStream.of(items).mapToLong(item -> problem.item(item).size()[0]).toArray();
    values = IntStream.of(items).mapToLong(item -> earned[item]).toArray();
    rivals =
        IntStream.of(items)
            .mapToObj(item -> positionsOf(problem.conflictsOf(item)))
            .toArray(BitSet[]::new);
    best = pricing.binCost(0) - pricing.threshold();
  }

  private static BigInteger product(long value, long size) {
    return BigInteger.valueOf(value).multiply(BigInteger.valueOf(size));
  }

  private BitSet positionsOf(int[] sortedItems) {
    BitSet positions = new BitSet();
    IntStream.range(0, items.length)
        .filter(at -> Arrays.binarySearch(sortedItems, items[at]) >= 0)
        .forEach(positions::set);
    return positions;
  }

  PricingResult solve() {
    BitSet all = new BitSet();
    all.set(0, items.length);
    extend(all, pricing.problem().binType(0).capacity()[0], 0);
    List<Column> columns = improving.reversed().stream().limit(MOST_COLUMNS).toList();
    return stop.shouldStop()
        ? PricingResult.heuristic(columns)
        : PricingResult.exact(columns, pricing.binCost(0) - best);
  }

  private void extend(BitSet candidates, long room, long value) {
    if (value > best) {
      best = value;
      improving.add(Column.of(0, chosen.stream().map(at -> items[at]).toArray()));
    }
    for (int at = candidates.nextSetBit(0); at >= 0; at = candidates.nextSetBit(at + 1)) {
      if (value + ceiling(candidates, room) <= best || stop.shouldStop()) {
        return;
      }
      candidates.clear(at);
      if (sizes[at] <= room) {
        BitSet compatible = (BitSet) candidates.clone();
        compatible.andNot(rivals[at]);
        chosen.set(at);
        extend(compatible, room - sizes[at], value + values[at]);
        chosen.clear(at);
      }
    }
  }

  /** Dantzig's bound, without the conflicts among the candidates and rounded safely upward. */
  private long ceiling(BitSet candidates, long room) {
    long sum = 0;
    long left = room;
    for (int at = candidates.nextSetBit(0); at >= 0; at = candidates.nextSetBit(at + 1)) {
      if (sizes[at] <= room) {
        if (sizes[at] > left) {
          return sum + (long) ((double) values[at] * left / sizes[at] * (1 + 1e-12)) + 1;
        }
        sum += values[at];
        left -= sizes[at];
      }
    }
    return sum;
  }
}
