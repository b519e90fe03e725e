package org.packwright.record;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.packwright.api.data.Fields;

/** Doubles in JSON, which has no numbers for the unknown and the infinite: those are texts. */
final class Reals {
  private Reals() {}

  static Object write(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Twelve digits are beyond any LP's accuracy, and spare the file its rounding noise.
    BigDecimal rounded =
        new BigDecimal(Math.abs(value) < 1e-12 ? 0 : value, new MathContext(12))
            .stripTrailingZeros();
    return value == Math.rint(value) && Math.abs(value) < 1e18 ? (Object) (long) value : rounded;
  }

  static double read(Fields json, String key) {
    return json.get(key) instanceof String text
        ? Double.parseDouble(text)
        : json.number(key).doubleValue();
  }

  static int whole(Fields json, String key) {
    return Math.toIntExact(json.whole(key));
  }

  static List<Long> write(long[] values) {
    return LongStream.of(values).boxed().toList();
  }

  static long[] wholes(Fields json, String key) {
    return json.numbers(key).stream().mapToLong(BigDecimal::longValueExact).toArray();
  }

  static List<Object> write(double[] values) {
    return DoubleStream.of(values).mapToObj(Reals::write).toList();
  }

  static double[] reals(Fields json, String key) {
    return json.numbers(key).stream().mapToDouble(BigDecimal::doubleValue).toArray();
  }
}
