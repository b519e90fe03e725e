package org.packwright.trucks;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.packwright.api.data.InputException;
import org.packwright.trucks.order.Order;
import org.packwright.trucks.order.Product;

/** An order's weights as whole numbers of their greatest common divisor, which loses nothing. */
final class WeightScale {
  /** Leaves room in a long for the sum of some truckloads. */
  private static final BigDecimal MOST_UNITS = BigDecimal.valueOf(Long.MAX_VALUE / 32);

  private final BigDecimal unit;
  private final long limit;

  WeightScale(Order order) {
    List<Product> products = order.products().stream().filter(p -> p.pallets() > 0).toList();
    int scale = products.stream().mapToInt(p -> p.palletWeight().scale()).max().orElse(0);
    BigInteger divisor =
        products.stream()
            .map(product -> product.palletWeight().setScale(scale).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    unit = divisor.signum() == 0 ? order.weightLimit() : new BigDecimal(divisor, scale);
    BigDecimal units = order.weightLimit().divide(unit, 0, RoundingMode.FLOOR);
    if (units.compareTo(MOST_UNITS) > 0) {
      throw new InputException(
          "the pallet weights have steps of %s, too fine for a truck that carries %s; round them"
              .formatted(Order.plain(unit), Order.plain(order.weightLimit())));
    }
    limit = units.longValueExact();
  }

  /** What a truck carries. */
  long limit() {
    return limit;
  }

  /** A pallet's weight. */
  long units(BigDecimal palletWeight) {
    return palletWeight.divide(unit, 0, RoundingMode.UNNECESSARY).longValueExact();
  }
}
