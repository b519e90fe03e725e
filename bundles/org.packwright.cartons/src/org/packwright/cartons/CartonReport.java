package org.packwright.cartons;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.variant.Report;

/** The list of cartons to cut. */
final class CartonReport {
  private static final List<String> HEADINGS =
      List.of(
          "Carton", "Cut", "Length", "Width", "Height", "Layers", "Boxes", "Filled", "Contents");

  private CartonReport() {}

  static Report of(OrderSheet sheet, List<PackedCarton> cartons) {
    long boxes =
        cartons.stream().mapToLong(carton -> carton.copies() * carton.boxes().size()).sum();
    long count = cartons.stream().mapToLong(PackedCarton::copies).sum();
    BigDecimal size = total(cartons, carton -> sheet.size(carton.size()));
    List<String> summary = new ArrayList<>();
    summary.add(
        counted(boxes, "box", "boxes")
            + " in "
            + counted(count, "carton", "cartons")
            + " with a "
            + sheet.sizeName()
            + " of "
            + Measures.text(size)
            + ".");
    if (count > 0) {
      summary.add(
          "The boxes fill "
              + percent(total(cartons, carton -> filled(sheet, carton)), size)
              + " of the "
              + sheet.sizeName()
              + ".");
    }
    long overhanging =
        cartons.stream().mapToLong(carton -> carton.copies() * overhanging(carton)).sum();
    if (overhanging > 0) {
      summary.add(
          counted(overhanging, "stacked box has", "stacked boxes have")
              + " less than half of the base supported; pad the gaps beneath.");
    }
    return new Report(
        summary, HEADINGS, cartons.stream().map(carton -> row(sheet, carton)).toList());
  }

  private static List<String> row(OrderSheet sheet, PackedCarton carton) {
    Map<String, Long> contents =
        carton.boxes().stream()
            .map(PackedBox::line)
            .sorted(Comparator.comparingInt(OrderSheet.Line::index))
            .collect(
                Collectors.groupingBy(
                    OrderSheet.Line::id, LinkedHashMap::new, Collectors.counting()));
    Measures size = carton.size();
    return List.of(
        String.valueOf(carton.number()),
        String.valueOf(carton.copies()),
        Measures.text(size.length()),
        Measures.text(size.width()),
        Measures.text(size.height()),
        String.valueOf(carton.layers().size()),
        String.valueOf(carton.boxes().size()),
        percent(filled(sheet, carton), sheet.size(size)),
        contents.entrySet().stream()
            .map(entry -> entry.getValue() + " × " + entry.getKey())
            .collect(Collectors.joining(", ")));
  }

  /** The boxes' volume, or the floor that they stand on. */
  private static BigDecimal filled(OrderSheet sheet, PackedCarton carton) {
    return carton.boxes().stream()
        .filter(box -> sheet.byVolume() || box.onFloor())
        .map(box -> sheet.size(box.line().size()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static long overhanging(PackedCarton carton) {
    List<BigDecimal> areas = carton.supportedAreas();
    return IntStream.range(0, areas.size())
        .filter(k ->
            areas
                    .get(k)
                    .multiply(BigDecimal.TWO)
                    .compareTo(carton.boxes().get(k).line().size().area())
                < 0)
        .count();
  }

  private static BigDecimal total(
      List<PackedCarton> cartons, Function<PackedCarton, BigDecimal> measure) {
    return cartons.stream()
        .map(carton -> measure.apply(carton).multiply(BigDecimal.valueOf(carton.copies())))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String percent(BigDecimal part, BigDecimal whole) {
    return part.movePointRight(2).divide(whole, 1, RoundingMode.FLOOR) + "%";
  }

  private static String counted(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }
}
