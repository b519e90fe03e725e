package org.packwright.cartons;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Formulation;
import org.packwright.cartons.model.Box;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.CartonSize;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Limits;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.Placement;

/** An order as a pattern problem. Lines with equal boxes, turned or not, form one item class. */
final class CartonFormulation implements Formulation {
  /** Results list every box of a carton. */
  private static final int MOST_BOXES_PER_CARTON = 20_000;

  private static final double LARGEST_TOTAL = 4e18;

  private final Units units;
  private final List<List<OrderSheet.Line>> linesByBox;
  private final PatternProblem problem;

  CartonFormulation(OrderSheet sheet) {
    refuseOversize(sheet);
    units = Units.of(sheet);
    Limits limits = units.limits(sheet);
    linesByBox =
        List.copyOf(
            sheet.ordered().stream()
                .collect(
                    Collectors.groupingBy(
                        line -> units.dimensions(line.size()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    Order order =
        new Order(
            linesByBox.stream().map(this::box).toList(),
            limits,
            sheet.stacking(),
            sheet.byVolume());
    checkMagnitudes(order);
    problem =
        PatternProblem.of(
                order.boxes().stream()
                    .map(box -> ItemClass.of(box.name(), box.count(), order.room(box.size())))
                    .toList(),
                List.of(BinType.of("carton", order.capacity())),
                List.of(
                    Objective.of(Measure.of("cartons", LinearTerm.perBin(1))),
                    new Objective(
                        Measure.of(sheet.sizeName(), new CartonSize(order)),
                        units.unit().pow(sheet.byVolume() ? 3 : 2),
                        BigDecimal.ZERO)))
            .with(new CartonRule(order));
  }

  private static void refuseOversize(OrderSheet sheet) {
    List<String> faults =
        sheet.ordered().stream()
            .flatMap(line ->
                sheet.brokenLimit(line.size()).stream()
                    .map(limit ->
                        OrderSheet.name(line.id())
                            + " ("
                            + line.size()
                            + ") fits no permitted carton: "
                            + limit))
            .toList();
    if (!faults.isEmpty()) {
      int shown = Math.min(5, faults.size());
      throw new InfeasibleException(
          String.join("; ", faults.subList(0, shown))
              + (shown < faults.size()
                  ? "; and so on for " + (faults.size() - shown) + " more"
                  : ""));
    }
  }

  private Box box(List<OrderSheet.Line> lines) {
    String name =
        lines.getFirst().id() + (lines.size() > 1 ? " and " + (lines.size() - 1) + " alike" : "");
    return new Box(
        name,
        units.dimensions(lines.getFirst().size()),
        (int) lines.stream().mapToLong(OrderSheet.Line::count).sum());
  }

  private void checkMagnitudes(Order order) {
    Dimensions hull = order.shapes().hull();
    if ((double) IntStream.of(order.counts()).sum()
            * (double) Math.max(order.size(hull), order.room(hull))
        > LARGEST_TOTAL) {
      throw units.tooFine();
    }
    long free = order.capacity();
    long most = 0;
    for (Box box :
        order.boxes().stream()
            .sorted(Comparator.comparingLong(box -> order.room(box.size())))
            .toList()) {
      long taken = Math.min(box.count(), free / order.room(box.size()));
      free -= taken * order.room(box.size());
      most += taken;
    }
    if (most > MOST_BOXES_PER_CARTON) {
      throw new InputException(
          "a carton could hold "
              + most
              + " of these boxes, and at most "
              + MOST_BOXES_PER_CARTON
              + " can be laid out; order the smallest in bundles");
    }
  }

  @Override
  public PatternProblem problem() {
    return problem;
  }

  @Override
  public Packing tidy(Packing packing) {
    return packing.map(
        column -> column.size() == 0 ? column : Carton.of(column).settled().column());
  }

  @Override
  public List<Fields> bins(Packing packing) {
    List<Supply> supplies = linesByBox.stream().map(Supply::new).toList();
    List<Fields> bins = new ArrayList<>();
    List<Map.Entry<Column, Long>> largestFirst =
        tidy(packing).bins().entrySet().stream()
            .filter(bin -> bin.getKey().size() > 0)
            .sorted(Comparator.comparingLong(bin -> -Carton.of(bin.getKey()).dimensions().volume()))
            .toList();
    for (var bin : largestFirst) {
      Column column = bin.getKey();
      for (long left = bin.getValue(); left > 0; ) {
        // Copies of a carton stay alike as long as each of its boxes comes from the same line.
        long alike =
            IntStream.range(0, column.size())
                .mapToLong(k -> supplies.get(column.item(k)).leftInLine() / column.count(k))
                .min()
                .orElseThrow();
        long copies = Math.clamp(alike, 1, left);
        bins.add(bin(Carton.of(column), copies, supplies));
        left -= copies;
      }
    }
    return bins;
  }

  private Fields bin(Carton carton, long copies, List<Supply> supplies) {
    List<Fields> items = new ArrayList<>();
    for (Placement placed :
        carton.placements().stream().sorted(Comparator.comparingInt(Placement::z)).toList()) {
      OrderSheet.Line line = supplies.get(placed.box()).take(copies);
      items.add(
          Fields.of(
              "id",
              line.id(),
              "x",
              units.length(placed.x()),
              "y",
              units.length(placed.y()),
              "z",
              units.length(placed.z()),
              "rotated",
              units.length(placed.size().x()).compareTo(line.size().length()) != 0));
    }
    Dimensions size = carton.dimensions();
    return Fields.of(
        "type",
        "carton",
        "count",
        copies,
        "length",
        units.length(size.x()),
        "width",
        units.length(size.y()),
        "height",
        units.length(size.z()),
        "items",
        items);
  }

  /** Hands out the boxes of a class, line after line. */
  private static final class Supply {
    private final List<OrderSheet.Line> lines;
    private int current;
    private long taken;

    Supply(List<OrderSheet.Line> lines) {
      this.lines = lines;
    }

    long leftInLine() {
      return lines.get(current).count() - taken;
    }

    OrderSheet.Line take(long count) {
      OrderSheet.Line line = lines.get(current);
      taken += count;
      if (taken == line.count()) {
        current++;
        taken = 0;
      }
      return line;
    }
  }
}
