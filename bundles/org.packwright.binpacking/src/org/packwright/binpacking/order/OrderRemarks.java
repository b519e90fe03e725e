package org.packwright.binpacking.order;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/** Says where an order's defaults may not be what its author expects. */
public final class OrderRemarks {
  private OrderRemarks() {}

  /** The remarks on the JSON form, which may be malformed or incomplete. */
  public static List<String> of(Fields data) {
    List<Fields> bins =
        data.get("bins") instanceof List<?> rows
            ? rows.stream().filter(Fields.class::isInstance).map(Fields.class::cast).toList()
            : List.of();
    boolean unpriced = !data.has("minimize") && bins.stream().noneMatch(bin -> bin.has("cost"));
    return unpriced && offersChoice(bins)
        ? List.of(
            "the stock has no prices, so the plan takes the fewest bins, however long; for the least material give --minimize material")
        : List.of();
  }

  private static boolean offersChoice(List<Fields> bins) {
    try {
      Map<String, Set<BigDecimal>> lengths = new HashMap<>();
      for (Fields bin : bins) {
        bin.numbers("capacity").stream()
            .limit(1)
            .forEach(lengths.computeIfAbsent(bin.text("material", ""), _ -> new TreeSet<>())::add);
      }
      Set<BigDecimal> ofAny = Set.copyOf(lengths.getOrDefault("", Set.of()));
      lengths.values().forEach(own -> own.addAll(ofAny));
      return lengths.values().stream().anyMatch(own -> own.size() > 1);
    } catch (InputException malformed) {
      // Solving will say what is wrong.
      return false;
    }
  }
}
