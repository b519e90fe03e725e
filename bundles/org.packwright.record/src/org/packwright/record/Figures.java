package org.packwright.record;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as people read them. */
public final class Figures {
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
