package org.packwright.binpacking.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.packwright.binpacking.order.Order;

/**
 * The bins that are cut alike: of one type and material, into pieces of the same sizes, whatever
 * the pieces are called.
 *
 * @param first the first of them, which has the sizes and what is left over
 * @param pieces what each bin holds
 */
record CuttingPattern(Plan.EqualBins first, long count, List<Pieces> pieces) {
  /**
   * Equal pieces in a bin.
   *
   * @param names the named items among them, with the copies of each in all the pattern's bins
   */
  record Pieces(List<BigDecimal> size, long count, Map<String, Long> names) {}

  private record Key(Order.Bin bin, String material, Map<List<BigDecimal>, Long> sizes) {}

  /**
   * A plan's patterns, material by material in the order of the items, and from the longest stock.
   */
  static List<CuttingPattern> of(Plan plan) {
    Map<Key, List<Plan.EqualBins>> alike = new LinkedHashMap<>();
    for (Plan.EqualBins run : plan.runs()) {
      Map<List<BigDecimal>, Long> sizes = new LinkedHashMap<>();
      run.pieces().forEach(piece -> sizes.merge(piece.shape().size(), piece.count(), Long::sum));
      alike
          .computeIfAbsent(new Key(run.bin(), run.material(), sizes), _ -> new ArrayList<>())
          .add(run);
    }
    Map<String, Integer> rank = new HashMap<>();
    plan.order().materials().forEach(material -> rank.put(material, rank.size()));
    return alike.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt((Key key) -> rank.getOrDefault(key.material(), rank.size()))
                    .thenComparing(key -> key.bin().length().negate())))
        .map(entry -> merged(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static CuttingPattern merged(Key key, List<Plan.EqualBins> runs) {
    long count = runs.stream().mapToLong(Plan.EqualBins::count).sum();
    Map<List<BigDecimal>, Map<String, Long>> names = new HashMap<>();
    for (Plan.EqualBins run : runs) {
      for (Plan.Piece piece : run.pieces()) {
        names
            .computeIfAbsent(piece.shape().size(), _ -> new LinkedHashMap<>())
            .merge(
                piece.item().named() ? piece.item().id() : "",
                piece.count() * run.count(),
                Long::sum);
      }
    }
    List<Pieces> pieces = new ArrayList<>();
    key.sizes()
        .forEach((size, each) -> {
          Map<String, Long> ofSize = names.getOrDefault(size, Map.of());
          if (runs.size() == 1) {
            ofSize.forEach((name, copies) ->
                pieces.add(new Pieces(size, copies / count, Map.of(name, copies))));
          } else {
            pieces.add(new Pieces(size, each, ofSize));
          }
        });
    return new CuttingPattern(runs.getFirst(), count, pieces);
  }

  /** One of some pieces: its name and size, or the names of all with their totals. */
  static String label(Order order, List<BigDecimal> amounts, Map<String, Long> names) {
    String size = order.written(amounts);
    if (names.size() > 1) {
      StringJoiner all = new StringJoiner(", ", size + " [", "]");
      names.forEach((name, copies) -> all.add((name.isEmpty() ? "unnamed" : name) + ": " + copies));
      return all.toString();
    }
    String name = names.keySet().iterator().next();
    if (name.isEmpty() || name.equals(size)) {
      return size;
    }
    return name + " " + (amounts.size() == 1 ? "(" + size + ")" : size);
  }
}
