package org.packwright.proof.checker;

import java.util.List;
import java.util.stream.IntStream;

/**
 * In every packing left, {@code sign × term} adds up to at most the limit over the bins. Kinds and
 * classes count from 1; kind 0 is any kind, and class 0 is the bin itself, of which it holds one.
 *
 * @param divisor the term is the sum of amount × copies over the summands that apply, divided by
 *     this and rounded down; or, for {@link #HOLDS}, whether all apply and the bin holds their
 *     amounts
 */
record Row(int sign, List<Summand> summands, long divisor, long limit) {
  static final long HOLDS = 0;

  record Summand(int kind, int item, long amount) {}

  /** Whether it is an upper limit on a sum to which nothing adds less than 0. */
  boolean isLimit() {
    return sign > 0 && divisor == 1 && summands.stream().allMatch(each -> each.amount >= 0);
  }

  boolean mentions(int[] items) {
    return summands.stream().anyMatch(each -> IntStream.of(items).anyMatch(i -> i == each.item));
  }

  long term(int kind, long[] copies) {
    long sum = 0;
    for (Summand each : summands) {
      long held = each.kind == 0 || each.kind == kind ? copies[each.item] : 0;
      if (divisor == HOLDS && held < each.amount) {
        return 0;
      }
      sum = divisor == HOLDS ? 0 : Math.addExact(sum, Math.multiplyExact(each.amount, held));
    }
    return divisor == HOLDS ? 1 : sum / divisor;
  }
}
