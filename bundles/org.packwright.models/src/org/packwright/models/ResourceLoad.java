package org.packwright.models;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An amount of every resource. The order is lexicographic, so adding to a load makes it greater.
 */
final class ResourceLoad implements Comparable<ResourceLoad> {
  private final long[] amounts;

  ResourceLoad(long[] amounts) {
    this.amounts = amounts;
  }

  ResourceLoad zero() {
    return new ResourceLoad(new long[amounts.length]);
  }

  ResourceLoad plus(ResourceLoad other) {
    return combined(other, Long::sum);
  }

  ResourceLoad minus(ResourceLoad other) {
    return combined(other, (mine, theirs) -> mine - theirs);
  }

  ResourceLoad min(ResourceLoad other) {
    return combined(other, Math::min);
  }

  ResourceLoad max(ResourceLoad other) {
    return combined(other, Math::max);
  }

  boolean fitsIn(ResourceLoad room) {
    for (int d = 0; d < amounts.length; d++) {
      if (amounts[d] > room.amounts[d]) {
        return false;
      }
    }
    return true;
  }

  /** The sum of the shares that it takes of a capacity. */
  double shareOf(ResourceLoad capacity) {
    return IntStream.range(0, amounts.length)
        .mapToDouble(d -> amounts[d] / Math.max(1.0, capacity.amounts[d]))
        .sum();
  }

  private ResourceLoad combined(ResourceLoad other, LongBinaryOperator operator) {
    long[] result = new long[amounts.length];
    for (int d = 0; d < result.length; d++) {
      result[d] = operator.applyAsLong(amounts[d], other.amounts[d]);
    }
    return new ResourceLoad(result);
  }

  @Override
  public int compareTo(ResourceLoad other) {
    return Arrays.compare(amounts, other.amounts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResourceLoad that && Arrays.equals(amounts, that.amounts);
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
