package org.packwright.cartons;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.data.InputException;

/** Checks a packing in exact decimals. It shares no geometry with the solvers. */
final class CartonChecker {
  private static final List<String> EDGES = List.of("length", "width", "height");

  private CartonChecker() {}

  /** The number of cartons and their total size. */
  static List<BigDecimal> check(OrderSheet sheet, List<PackedCarton> cartons) {
    Map<String, BigDecimal> packed = new HashMap<>();
    BigDecimal count = BigDecimal.ZERO;
    BigDecimal size = BigDecimal.ZERO;
    for (PackedCarton carton : cartons) {
      Optional<String> fault =
          sheet
              .brokenLimit(carton.size())
              .or(() -> protrusion(carton))
              .or(() -> overlap(carton))
              .or(() -> lackOfSupport(carton, sheet.stacking()));
      if (fault.isPresent()) {
        throw new InputException(
            "carton " + carton.number() + " (" + carton.size() + "): " + fault.get());
      }
      BigDecimal copies = BigDecimal.valueOf(carton.copies());
      carton.boxes().forEach(box -> packed.merge(box.line().id(), copies, BigDecimal::add));
      count = count.add(copies);
      size = size.add(copies.multiply(sheet.size(carton.size())));
    }
    for (OrderSheet.Line line : sheet.lines().values()) {
      BigDecimal found = packed.getOrDefault(line.id(), BigDecimal.ZERO);
      if (found.compareTo(BigDecimal.valueOf(line.count())) != 0) {
        throw new InputException(
            OrderSheet.name(line.id())
                + ": "
                + found
                + " packed, but "
                + line.count()
                + " ordered");
      }
    }
    return List.of(count, Measures.plain(size));
  }

  private static Optional<String> protrusion(PackedCarton carton) {
    for (PackedBox box : carton.boxes()) {
      for (int axis = 0; axis < 3; axis++) {
        if (box.start(axis).signum() < 0
            || box.end(axis).compareTo(carton.size().edges().get(axis)) > 0) {
          return Optional.of(box + " sticks out of the carton's " + EDGES.get(axis));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> overlap(PackedCarton carton) {
    List<PackedBox> byX =
        carton.boxes().stream().sorted(Comparator.comparing(box -> box.start(0))).toList();
    for (int i = 0; i < byX.size(); i++) {
      PackedBox box = byX.get(i);
      for (int j = i + 1; j < byX.size() && box.meets(byX.get(j), 0); j++) {
        if (box.meets(byX.get(j), 1) && box.meets(byX.get(j), 2)) {
          return Optional.of(box + " overlaps " + byX.get(j));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> lackOfSupport(PackedCarton carton, boolean stacking) {
    if (!stacking) {
      return carton.boxes().stream()
          .filter(box -> !box.onFloor())
          .findFirst()
          .map(box -> box + " is off the floor, and the order allows no stacking");
    }
    List<BigDecimal> areas = carton.supportedAreas();
    return IntStream.range(0, areas.size())
        .filter(k -> areas.get(k).signum() == 0)
        .boxed()
        .findFirst()
        .map(k -> carton.boxes().get(k) + " rests on nothing");
  }
}
