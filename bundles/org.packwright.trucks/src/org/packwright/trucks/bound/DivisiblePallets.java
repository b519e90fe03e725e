package org.packwright.trucks.bound;

import java.math.BigInteger;
import java.util.TreeMap;
import org.packwright.trucks.model.Capacity;
import org.packwright.trucks.model.Cargo;
import org.packwright.trucks.model.Parcel;

/** The pallets of some categories, as if each could travel alone. */
final class DivisiblePallets {
  /** Lower bounds on the weight and the pallets of some goods. */
  record Amount(BigInteger weight, long pallets) {
    Amount plus(Amount other) {
      return new Amount(weight.add(other.weight), pallets + other.pallets);
    }

    boolean fits(long trucks, Capacity capacity) {
      return pallets <= trucks * capacity.pallets()
          && weight.compareTo(times(capacity.weight(), trucks)) <= 0;
    }
  }

  private final Capacity capacity;
  private final TreeMap<Long, Long> countByWeight = new TreeMap<>();
  private final long count;
  private final BigInteger weight;

  DivisiblePallets(Cargo cargo, int categories) {
    capacity = cargo.capacity();
    for (Parcel unit : cargo.items(categories).mapToObj(cargo::unit).toList()) {
      countByWeight.merge(
          unit.weight() / unit.pallets(), unit.pallets() * cargo.copies(unit.item()), Long::sum);
    }
    count = countByWeight.values().stream().mapToLong(Long::longValue).sum();
    weight = lightest(count);
  }

  /** The least that is left over when so many trucks are filled with these pallets. */
  Amount beyond(long trucks) {
    long pallets = Math.max(0, count - trucks * capacity.pallets());
    BigInteger excess = weight.subtract(times(capacity.weight(), trucks));
    return new Amount(excess.max(lightest(pallets)), Math.max(pallets, fewestWeighing(excess)));
  }

  private BigInteger lightest(long pallets) {
    BigInteger sum = BigInteger.ZERO;
    long left = pallets;
    for (var entry : countByWeight.entrySet()) {
      long taken = Math.min(left, entry.getValue());
      sum = sum.add(times(entry.getKey(), taken));
      left -= taken;
    }
    return sum;
  }

  private long fewestWeighing(BigInteger wanted) {
    long pallets = 0;
    BigInteger left = wanted;
    for (var entry : countByWeight.descendingMap().entrySet()) {
      if (left.signum() <= 0) {
        break;
      }
      BigInteger each = BigInteger.valueOf(entry.getKey());
      long enough =
          left.subtract(BigInteger.ONE)
              .divide(each)
              .add(BigInteger.ONE)
              .min(BigInteger.valueOf(entry.getValue()))
              .longValue();
      pallets += enough;
      left = left.subtract(times(entry.getKey(), enough));
    }
    return pallets;
  }

  private static BigInteger times(long one, long other) {
    return BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
  }
}
