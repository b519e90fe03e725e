package org.packwright.cartons;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;

/** Equal cartons in a result, in the user's own decimals. The number counts from 1. */
record PackedCarton(int number, long copies, Measures size, List<PackedBox> boxes) {
  static List<PackedCarton> all(List<Fields> bins, OrderSheet sheet) {
    return IntStream.range(0, bins.size()).mapToObj(k -> of(k + 1, bins.get(k), sheet)).toList();
  }

  private static PackedCarton of(int number, Fields json, OrderSheet sheet) {
    String name = "carton " + number;
    long copies = json.whole("count", 1);
    if (copies < 1) {
      throw json.fault(name + ": \"count\" must be 1 or more, not " + copies);
    }
    return new PackedCarton(
        number,
        copies,
        Measures.of(json, name),
        json.rows("items").stream().map(item -> PackedBox.of(item, sheet, name)).toList());
  }

  /** For each box, the area of its base that lies on the floor or on other boxes. */
  List<BigDecimal> supportedAreas() {
    Map<BigDecimal, List<PackedBox>> byTop =
        boxes.stream()
            .collect(Collectors.groupingBy(box -> box.end(2), TreeMap::new, Collectors.toList()));
    return boxes.stream()
        .map(box ->
            box.onFloor()
                ? box.line().size().area()
                : byTop.getOrDefault(box.start(2), List.of()).stream()
                    .map(box::contactWith)
                    .reduce(BigDecimal.ZERO, BigDecimal::add))
        .toList();
  }

  /** The boxes in the order of loading: each lies one layer above the highest box beneath it. */
  List<List<PackedBox>> layers() {
    List<List<PackedBox>> layers = new ArrayList<>();
    for (PackedBox box :
        boxes.stream().sorted(Comparator.comparing(box -> box.start(2))).toList()) {
      int layer = box.onFloor() ? 0 : layers.size();
      while (layer > 0 && layers.get(layer - 1).stream().noneMatch(box::sharesFloorWith)) {
        layer--;
      }
      if (layer == layers.size()) {
        layers.add(new ArrayList<>());
      }
      layers.get(layer).add(box);
    }
    return layers;
  }
}
