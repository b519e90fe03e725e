package org.packwright.binpacking;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/** The largest amount of which some decimals are all whole multiples. */
record CommonDivisor(BigDecimal amount) {
  /** The unit of some amounts; 1 if they are all zero. */
  static CommonDivisor of(List<BigDecimal> amounts) {
    int scale = Math.max(0, amounts.stream().mapToInt(BigDecimal::scale).max().orElse(0));
    BigInteger divisor = BigInteger.ZERO;
    for (int k = 0; k < amounts.size() && !divisor.equals(BigInteger.ONE); k++) {
      divisor = divisor.gcd(amounts.get(k).movePointRight(scale).toBigIntegerExact());
    }
    return new CommonDivisor(
        divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale));
  }

  /** How many whole units an amount holds; {@code Long.MAX_VALUE} for more than 18 digits. */
  long count(BigDecimal value) {
    BigDecimal units = value.divide(amount, 0, RoundingMode.FLOOR);
    return units.precision() > 18 ? Long.MAX_VALUE : units.longValue();
  }
}
