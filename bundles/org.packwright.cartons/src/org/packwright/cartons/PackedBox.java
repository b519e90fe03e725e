package org.packwright.cartons;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;

/**
 * A box in a result, in the user's own decimals.
 *
 * @param starts its lowest corner, by axis
 * @param ends its highest corner
 */
record PackedBox(OrderSheet.Line line, List<BigDecimal> starts, List<BigDecimal> ends) {
  static PackedBox of(Fields json, OrderSheet sheet, String carton) {
    String id = json.text("id");
    OrderSheet.Line line = sheet.lines().get(id);
    if (line == null) {
      throw json.fault(carton + " holds " + OrderSheet.name(id) + ", which is not in the order");
    }
    if (json.whole("count", 1) != 1) {
      throw json.fault(
          carton + " must have one entry for each " + OrderSheet.name(id) + ", not a count");
    }
    List<BigDecimal> starts =
        Stream.of("x", "y", "z")
            .map(key -> Measures.number(json, key, carton + ", " + OrderSheet.name(id)))
            .toList();
    List<BigDecimal> extents =
        (json.flag("rotated", false) ? line.size().turned() : line.size()).edges();
    return new PackedBox(
        line,
        starts,
        IntStream.range(0, 3).mapToObj(axis -> starts.get(axis).add(extents.get(axis))).toList());
  }

  BigDecimal start(int axis) {
    return starts.get(axis);
  }

  BigDecimal end(int axis) {
    return ends.get(axis);
  }

  boolean onFloor() {
    return start(2).signum() == 0;
  }

  /** Whether the two share a stretch of an axis; touching is not enough. */
  boolean meets(PackedBox other, int axis) {
    return start(axis).compareTo(other.end(axis)) < 0 && other.start(axis).compareTo(end(axis)) < 0;
  }

  /** Whether their footprints overlap. */
  boolean sharesFloorWith(PackedBox other) {
    return meets(other, 0) && meets(other, 1);
  }

  /** The area in which this box lies on another. */
  BigDecimal contactWith(PackedBox lower) {
    return start(2).compareTo(lower.end(2)) == 0 && sharesFloorWith(lower)
        ? shared(lower, 0).multiply(shared(lower, 1))
        : BigDecimal.ZERO;
  }

  private BigDecimal shared(PackedBox other, int axis) {
    return end(axis).min(other.end(axis)).subtract(start(axis).max(other.start(axis)));
  }

  @Override
  public String toString() {
    return OrderSheet.name(line.id())
        + " at "
        + starts.stream().map(Measures::text).collect(Collectors.joining(", ", "(", ")"));
  }
}
