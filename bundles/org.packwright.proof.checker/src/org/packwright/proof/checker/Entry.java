package org.packwright.proof.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An instance, a bin type or an item, with its defaults filled in. */
record Entry(Map<?, ?> given, Map<?, ?> defaults) {
  static final int DIGITS = 30;

  private static final Map<?, ?> DEFAULTS =
      (Map<?, ?>)
          new Tokens(
                  """
                  {"": {"format": "", "name": "", "unit": "", "planUnit": "", "problem": "bin-packing",
                        "minimize": "cost", "then": "", "kerf": 0, "maxBins": 1e19, "bins": [], "items": []},
                   "bins": {"id": "", "material": "", "capacity": [], "trim": 0, "cost": 1, "min": 0,
                            "max": 1e19, "maxItems": 1e19},
                   "items": {"id": "", "material": "", "size": [], "alternatives": [], "count": 1,
                             "optional": false, "profit": 0}}
                  """)
              .json();

  /** A key that is unknown here might change the problem, so it is refused. */
  static Entry of(Object json, String list) {
    Entry entry =
        new Entry((Map<?, ?>) json, (Map<?, ?>) Objects.requireNonNull(DEFAULTS.get(list)));
    Refusal.unless(entry.defaults.keySet().containsAll(entry.given.keySet()), "a key is unknown");
    return entry;
  }

  Object get(String key) {
    return Objects.requireNonNull((given.containsKey(key) ? given : defaults).get(key));
  }

  List<Entry> rows(String key) {
    return ((List<?>) get(key)).stream().map(row -> of(row, key)).toList();
  }

  String text(String key) {
    return get(key) instanceof BigDecimal number ? number.toString() : (String) get(key);
  }

  BigDecimal number(String key) {
    return amount(get(key));
  }

  long count(String key) {
    return number(key).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValueExact();
  }

  boolean takes(String material) {
    return text("material").isEmpty() || text("material").equals(material);
  }

  BigDecimal usable() {
    return amounts(get("capacity")).getFirst().subtract(number("trim")).subtract(number("trim"));
  }

  List<List<BigDecimal>> sizes() {
    List<Object> sizes = new ArrayList<>((List<?>) get("alternatives"));
    sizes.addAll(
        0, given.containsKey("size") || sizes.isEmpty() ? List.of(get("size")) : List.of());
    return sizes.stream().map(Entry::amounts).toList();
  }

  static List<BigDecimal> amounts(Object json) {
    return (json instanceof List<?> list ? list : List.of(json))
        .stream().map(Entry::amount).toList();
  }

  private static BigDecimal amount(Object json) {
    BigDecimal amount = ((BigDecimal) json).stripTrailingZeros();
    boolean brief = amount.scale() <= DIGITS && amount.precision() - DIGITS <= amount.scale();
    Refusal.unless(amount.signum() >= 0 && brief, "a number is negative or too long");
    return amount;
  }
}
