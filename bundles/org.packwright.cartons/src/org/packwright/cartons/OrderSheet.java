package org.packwright.cartons;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;

/**
 * A validated instance, in the user's own decimals.
 *
 * @param lines by id, in the order given
 */
record OrderSheet(
    Measures limits,
    Optional<BigDecimal> girthPlusLength,
    boolean stacking,
    boolean byVolume,
    Map<String, Line> lines) {
  private static final long MOST_BOXES = 1_000_000_000;

  /** So many equal boxes; the index is the line's place in the order. */
  record Line(int index, String id, Measures size, long count) {}

  static OrderSheet of(Instance instance) {
    Fields json = instance.data();
    json.allowOnly(
        List.of("format", "name", "problem", "limits", "stacking", "secondObjective", "boxes"));
    Fields limits = json.object("limits");
    limits.allowOnly(List.of("length", "width", "height", "girthPlusLength"));
    String objective = json.text("secondObjective", "volume");
    if (!objective.equals("volume") && !objective.equals("area")) {
      throw json.fault("\"secondObjective\" must be volume or area, not \"" + objective + "\"");
    }
    return new OrderSheet(
        Measures.of(limits, "limits"),
        limits.has("girthPlusLength")
            ? Optional.of(Measures.positive(limits, "girthPlusLength", "limits"))
            : Optional.empty(),
        json.flag("stacking", false),
        objective.equals("volume"),
        lines(json.rows("boxes")));
  }

  private static Map<String, Line> lines(List<Fields> rows) {
    Map<String, Line> lines = new LinkedHashMap<>();
    long total = 0;
    for (Fields row : rows) {
      row.allowOnly(List.of("id", "length", "width", "height", "count"));
      String id = row.text("id", String.valueOf(lines.size() + 1));
      long count = row.whole("count", 1);
      if (count < 0) {
        throw row.fault(name(id) + ": \"count\" must be 0 or more, not " + count);
      }
      if (count > MOST_BOXES - total) {
        throw row.fault(name(id) + " takes the order beyond " + MOST_BOXES + " boxes");
      }
      total += count;
      if (lines.put(id, new Line(lines.size(), id, Measures.of(row, name(id)), count)) != null) {
        throw row.fault("two boxes have the id \"" + id + "\"");
      }
    }
    return lines;
  }

  static String name(String id) {
    return "box \"" + id + "\"";
  }

  /** The lines that ask for any box. */
  List<Line> ordered() {
    return lines.values().stream().filter(line -> line.count() > 0).toList();
  }

  /** Which of the carrier's limits a carton breaks, if any. */
  Optional<String> brokenLimit(Measures carton) {
    List<BigDecimal> edges = carton.edges().stream().sorted(Comparator.reverseOrder()).toList();
    BigDecimal girth = edges.get(0).add(edges.get(1).add(edges.get(2)).multiply(BigDecimal.TWO));
    return excess("longest edge", edges.get(0), limits.length())
        .or(() -> excess("second longest edge", edges.get(1), limits.width().max(limits.height())))
        .or(() -> excess("shortest edge", edges.get(2), limits.width().min(limits.height())))
        .or(() -> girthPlusLength.flatMap(limit -> excess("girth plus length", girth, limit)));
  }

  private static Optional<String> excess(String what, BigDecimal value, BigDecimal limit) {
    return value.compareTo(limit) <= 0
        ? Optional.empty()
        : Optional.of(
            "its "
                + what
                + " is "
                + Measures.text(value)
                + ", and the limit is "
                + Measures.text(limit));
  }

  /** What a carton adds to the second stage. */
  BigDecimal size(Measures carton) {
    return byVolume ? carton.volume() : carton.area();
  }

  /** The second stage's name. */
  String sizeName() {
    return byVolume ? "volume" : "floor area";
  }
}
