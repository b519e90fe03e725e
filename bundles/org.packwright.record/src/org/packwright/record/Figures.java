package org.packwright.record;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers as people read them. */
public final class Figures {
  /** Differences below this are the LP's rounding errors. */
  public static final double NOISE = 1e-10;

  private static final int MOST_DECIMALS = 10;

  private Figures() {}

  /** At most three decimals, or two significant digits of a tiny number; a dash for the unknown. */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    boolean tiny = Math.abs(value) < 0.001 && Math.abs(value) >= 1e-6;
    BigDecimal rounded =
        tiny ? exact.round(new MathContext(2)) : exact.setScale(3, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString().replace('-', '−');
  }

  /** A value with at most so many decimals. */
  public static String of(double value, int decimals) {
    return Double.isFinite(value)
        ? rounded(value, decimals).toPlainString().replace('-', '−')
        : of(value);
  }

  /**
   * An LP value that stands beside a higher bound. It gets more decimals for as long as it would
   * look like a value that needs no rounding up: 61.00002 beside 62, never 61.
   */
  public static String beside(double lpValue, double bound) {
    return of(lpValue, decimalsBeside(lpValue, bound));
  }

  /** The decimals that {@link #beside} shows. */
  public static int decimalsBeside(double lpValue, double bound) {
    int decimals = 3;
    if (Double.isFinite(lpValue) && Double.isFinite(bound) && bound > lpValue) {
      while (decimals < MOST_DECIMALS
          && lpValue - rounded(lpValue, decimals).doubleValue() > NOISE
          && isAsRoundAs(rounded(lpValue, decimals).doubleValue(), bound)) {
        decimals++;
      }
    }
    return decimals;
  }

  static boolean isAsRoundAs(double value, double bound) {
    return Math.abs(
            value
                - rounded(value, Math.max(0, rounded(bound, MOST_DECIMALS).scale())).doubleValue())
        <= NOISE;
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
  }

  /** One value for each stage, each with the stage's name if there are several. */
  public static String named(List<BigDecimal> values, List<String> stageNames) {
    return values.size() < 2 || values.size() > stageNames.size()
        ? of(values)
        : IntStream.range(0, values.size())
            .mapToObj(k -> stageNames.get(k) + " " + values.get(k).toPlainString())
            .collect(Collectors.joining(", "));
  }

  /** One value for each stage. */
  public static String of(List<BigDecimal> values) {
    return values.isEmpty()
        ? "–"
        : values.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" / "));
  }

  /** A count with its noun, such as "1 node" or "1,200 nodes". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** A duration. */
  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 10 ? "%.2f s" : "%.1f s", seconds);
  }
}
