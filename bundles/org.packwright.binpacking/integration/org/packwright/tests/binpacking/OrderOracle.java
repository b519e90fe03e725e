package org.packwright.tests.binpacking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/**
 * The optimum of a small order in its JSON form, by dynamic programming over sets of copies.
 * Amounts must be exact as doubles.
 */
final class OrderOracle {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Fields order;
  private final List<Fields> copies = new ArrayList<>();

  private OrderOracle(Fields order) {
    this.order = order;
    order
        .rows("items")
        .forEach(item -> copies.addAll(Collections.nCopies((int) item.whole("count", 1), item)));
  }

  /** The optimum; empty if there is no packing. */
  static OptionalDouble optimum(Instance instance) {
    double optimum = new OrderOracle(instance.data()).solve();
    return optimum == NONE ? OptionalDouble.empty() : OptionalDouble.of(optimum);
  }

  private double solve() {
    int sets = 1 << copies.size();
    long leastBins = order.rows("bins").stream().mapToLong(bin -> bin.whole("min", 0)).sum();
    int mostBins =
        (int) Math.min(order.whole("maxBins", Long.MAX_VALUE), copies.size() + leastBins);
    double[][] cost = table(mostBins, sets);
    cost[0][0] = 0;
    for (Fields bin : order.rows("bins")) {
      cost = withType(cost, bin);
    }
    double best = NONE;
    for (double[] bySet : cost) {
      for (int set = 0; set < sets; set++) {
        double value = bySet[set];
        for (int c = 0; c < copies.size(); c++) {
          boolean packed = (set >> c & 1) == 1;
          if (copies.get(c).flag("optional", false)) {
            value -= packed ? copies.get(c).number("profit", BigDecimal.ZERO).doubleValue() : 0;
          } else if (!packed) {
            value = NONE;
          }
        }
        best = Math.min(best, value);
      }
    }
    return best;
  }

  private static double[][] table(int mostBins, int sets) {
    double[][] table = new double[mostBins + 1][sets];
    Stream.of(table).forEach(row -> Arrays.fill(row, NONE));
    return table;
  }

  /** The least cost of packing each set in each number of bins, once a type may be used too. */
  private double[][] withType(double[][] before, Fields bin) {
    int sets = before[0].length;
    double price = bin.number("cost", BigDecimal.ONE).doubleValue();
    double[] capacity =
        bin.numbers("capacity").stream().mapToDouble(BigDecimal::doubleValue).toArray();
    double kerf = order.number("kerf", BigDecimal.ZERO).doubleValue();
    double[][] after = table(before.length - 1, sets);
    boolean[] fits = new boolean[sets];
    for (int set = 0; set < sets; set++) {
      double[] room = capacity.clone();
      room[0] -= kerf * Math.max(0, Integer.bitCount(set) - 1);
      fits[set] = fits(set, room);
    }
    boolean[] packable = new boolean[sets];
    packable[0] = true;
    for (int count = 0;
        count < before.length && count <= bin.whole("max", Long.MAX_VALUE);
        count++) {
      boolean allowed = count >= bin.whole("min", 0);
      boolean[] withOneMore = packable.clone();
      for (int set = 0; set < sets; set++) {
        for (int part = set, more = 1; more > 0; more = part, part = (part - 1) & set) {
          withOneMore[set] |= fits[part] && packable[set ^ part];
          for (int bins = count; allowed && packable[part] && bins < before.length; bins++) {
            after[bins][set] =
                Math.min(after[bins][set], before[bins - count][set ^ part] + count * price);
          }
        }
      }
      packable = withOneMore;
    }
    return after;
  }

  private boolean fits(int set, double[] room) {
    if (Arrays.stream(room).anyMatch(left -> left < 0)) {
      return false;
    }
    if (set == 0) {
      return true;
    }
    Fields item = copies.get(Integer.numberOfTrailingZeros(set));
    List<List<BigDecimal>> sizes = new ArrayList<>(List.of(item.numbers("size")));
    if (item.get("alternatives") instanceof List<?> alternatives) {
      alternatives.forEach(size -> sizes.add(Fields.of("size", size).numbers("size")));
    }
    return sizes.stream()
        .anyMatch(size ->
            fits(
                set & (set - 1),
                IntStream.range(0, room.length)
                    .mapToDouble(d -> room[d] - size.get(d).doubleValue())
                    .toArray()));
  }
}
