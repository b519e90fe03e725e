package example.conflicts;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;

/**
 * An instance, checked.
 *
 * @param rivals for each item, those that it may not share a bin with; symmetric
 */
record Order(BigDecimal capacity, List<String> ids, List<BigDecimal> sizes, List<BitSet> rivals) {
  static final String PROBLEM = "conflicts";
  private static final int MOST_DIGITS = 12;

  static Order of(Instance instance) {
    Fields data = instance.data();
    data.allowOnly(List.of("format", "name", "problem", "capacity", "items"));
    List<Fields> items = data.rows("items");
    Map<String, Integer> indices = new LinkedHashMap<>();
    for (Fields item : items) {
      item.allowOnly(List.of("id", "size", "conflicts"));
      if (indices.putIfAbsent(item.text("id"), indices.size()) != null) {
        throw item.fault("two items have the id " + item.text("id"));
      }
    }
    List<BitSet> rivals = Stream.generate(BitSet::new).limit(items.size()).toList();
    for (int item = 0; item < items.size(); item++) {
      for (String id : conflictsOf(items.get(item))) {
        Integer rival = indices.get(id);
        if (rival == null) {
          throw items.get(item).fault("there is no item " + id + " to conflict with");
        }
        rivals.get(item).set(rival);
        rivals.get(rival).set(item);
      }
      rivals.get(item).clear(item);
    }
    List<BigDecimal> sizes = items.stream().map(item -> amount(item, "size")).toList();
    return new Order(amount(data, "capacity"), List.copyOf(indices.keySet()), sizes, rivals);
  }

  /** Ids may be written as numbers. */
  private static List<String> conflictsOf(Fields item) {
    return item.get("conflicts") instanceof List<?> ids
        ? ids.stream().map(String::valueOf).toList()
        : item.has("conflicts") ? item.texts("conflicts") : List.of();
  }

  private static BigDecimal amount(Fields fields, String key) {
    BigDecimal amount = fields.number(key).stripTrailingZeros();
    if (amount.signum() <= 0
        || amount.scale() > MOST_DIGITS
        || amount.precision() - amount.scale() > MOST_DIGITS) {
      throw fields.fault(
          "the "
              + key
              + " must be positive, with at most "
              + MOST_DIGITS
              + " digits, not "
              + fields.number(key));
    }
    return amount.setScale(Math.max(0, amount.scale()));
  }

  /** The power of ten that makes all numbers whole. */
  int decimals() {
    int decimals =
        Math.max(capacity.scale(), sizes.stream().mapToInt(BigDecimal::scale).max().orElse(0));
    if (capacity.setScale(decimals).precision() > MOST_DIGITS) {
      throw new InputException(
          "the capacity has more than " + MOST_DIGITS + " digits at the precision of the sizes");
    }
    return decimals;
  }

  /** The items of each bin of a result. */
  List<List<Integer>> contents(List<Fields> bins) {
    return bins.stream()
        .map(bin -> once(bin).rows("items").stream().map(this::indexOf).toList())
        .toList();
  }

  private int indexOf(Fields entry) {
    int item = ids.indexOf(once(entry).text("id"));
    if (item < 0) {
      throw entry.fault("there is no item " + entry.text("id"));
    }
    return item;
  }

  private static Fields once(Fields binOrItem) {
    if (binOrItem.whole("count", 1) != 1) {
      throw binOrItem.fault("each item exists once, so every count must be 1");
    }
    return binOrItem;
  }

  BigDecimal load(List<Integer> bin) {
    return bin.stream().map(sizes::get).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
