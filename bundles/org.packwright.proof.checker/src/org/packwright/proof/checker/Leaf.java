package org.packwright.proof.checker;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.math.BigInteger.valueOf;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Shows by Farkas' lemma that a node has no packing. Over a packing's bins, the reduced costs add
 * up to at most minus a gap. So one would be below {@code −(gap − 1) / bins}, and pricing finds
 * none.
 *
 * @param rows the first limits the cost of the bins plus the profit of the copies left out
 * @param weights a multiplier for each row, none negative
 */
record Leaf(
    Model model, List<ItemClass> classes, List<Row> rows, List<Long> weights, long[] duals) {
  void check() {
    BigInteger gap = worth(weights.getFirst(), index -> valueOf(duals[index]));
    for (int row = 0; row < rows.size(); row++) {
      gap = gap.subtract(times(weights.get(row), rows.get(row).limit()));
    }
    Refusal.unless(gap.signum() > 0, "the duals fall short of the claim");
    long[] most = mostBins();
    BigInteger slack = gap.subtract(ONE).divide(valueOf(Math.max(1, most[0])));
    long limit = -slack.min(valueOf(Pricing.LARGEST)).longValue();
    for (int kind = 1; kind < most.length && most[0] > 0; kind++) {
      boolean found = most[kind] > 0 && new Pricing(this, kind, leastLoad(kind)).findsBelow(limit);
      Refusal.unless(!found, "a bin of kind " + kind + " has too low a reduced cost");
    }
  }

  /** The least that the packed copies' prices and the weighted profits of the others add up to. */
  private BigInteger worth(long weight, IntFunction<BigInteger> price) {
    BigInteger sum = ZERO;
    for (int index = 0; index < classes.size(); index++) {
      BigInteger packed = price.apply(index);
      for (ItemClass.Tier tier : classes.get(index).tiers()) {
        BigInteger each = tier.optional() ? packed.min(times(weight, tier.profit())) : packed;
        sum = sum.add(each.multiply(valueOf(tier.count())));
      }
    }
    return sum;
  }

  /** The most bins in all, and then of each kind, by the sums to which nothing adds less than 0. */
  private long[] mostBins() {
    long[] most = new long[model.kinds.size() + 1];
    Arrays.fill(most, rows.get(1).limit() - (classes.size() - model.classes.size()));
    long[] emptyBin = Arrays.copyOf(new long[] {1}, model.copies.length);
    for (Row row : rows) {
      if (row.isLimit()) {
        long least = Long.MAX_VALUE;
        for (int kind = 1; kind < most.length; kind++) {
          long each = row.term(kind, emptyBin);
          most[kind] = each == 0 ? most[kind] : Math.clamp(row.limit() / each, 0, most[kind]);
          least = Math.min(least, each);
        }
        most[0] = least == 0 ? most[0] : Math.clamp(row.limit() / least, 0, most[0]);
      }
    }
    most[0] = Math.min(most[0], Arrays.stream(most).skip(1).reduce(0, Math::addExact));
    return most;
  }

  /** No bin costs less for its load than the best buy, and the excess of all has one budget. */
  private long leastLoad(int kind) {
    long cost = 1;
    long room = 0;
    for (Model.Kind each : model.kinds) {
      if (times(each.cost(), room).compareTo(times(cost, each.capacity()[0])) < 0) {
        cost = each.cost();
        room = each.capacity()[0];
      }
    }
    long price = cost;
    BigInteger due =
        times(model.kinds.get(kind - 1).cost(), room)
            .subtract(times(rows.getFirst().limit(), room))
            .add(worth(room, index -> times(price, classes.get(index).leastLength())));
    BigInteger load =
        cost == 0 || room == 0 ? ZERO : due.add(valueOf(cost - 1)).divide(valueOf(cost));
    return load.max(ZERO).min(valueOf(Pricing.LARGEST)).longValue();
  }

  private static BigInteger times(long one, long other) {
    return valueOf(one).multiply(valueOf(other));
  }
}
