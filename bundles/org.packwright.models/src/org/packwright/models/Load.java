package org.packwright.models;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An amount of every resource. The order is lexicographic, so adding to a load makes it greater.
 */
final class Load implements Comparable<Load> {
  private final long[] amounts;

  Load(long[] amounts) {
    this.amounts = amounts;
  }

  Load zero() {
    return new Load(new long[amounts.length]);
  }

  Load plus(Load other) {
    return combined(other, Long::sum);
  }

  Load minus(Load other) {
    return combined(other, (mine, theirs) -> mine - theirs);
  }

  Load min(Load other) {
    return combined(other, Math::min);
  }

  Load max(Load other) {
    return combined(other, Math::max);
  }

  boolean fitsIn(Load room) {
    for (int d = 0; d < amounts.length; d++) {
      if (amounts[d] > room.amounts[d]) {
        return false;
      }
    }
    return true;
  }

  /** The sum of the shares that it takes of a capacity. */
  double shareOf(Load capacity) {
    return IntStream.range(0, amounts.length)
        .mapToDouble(d -> amounts[d] / Math.max(1.0, capacity.amounts[d]))
        .sum();
  }

  private Load combined(Load other, LongBinaryOperator operator) {
    long[] result = new long[amounts.length];
    for (int d = 0; d < result.length; d++) {
      result[d] = operator.applyAsLong(amounts[d], other.amounts[d]);
    }
    return new Load(result);
  }

  @Override
  public int compareTo(Load other) {
    return Arrays.compare(amounts, other.amounts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Load that && Arrays.equals(amounts, that.amounts);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long amount : amounts) {
      hash = (hash + amount) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }
}
