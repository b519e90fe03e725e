package org.packwright.binpacking.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Schema.Field;
import org.packwright.api.variant.Schema.Type;
import org.packwright.binpacking.order.Goal;
import org.packwright.binpacking.order.OrderSchema;

/** States PackingSolver's files as a bin packing instance, with that program's defaults. */
final class PackingSolverPair {
  /** Stands for a default, or for any number of copies. */
  private static final BigDecimal OPEN = BigDecimal.valueOf(-1);

  private static final Schema SCHEMA =
      new Schema(
          OrderSchema.SCHEMA.fields(),
          List.of(
              table(
                  0,
                  List.of("id", "material"),
                  Field.required("size", "X", Type.NUMBERS),
                  Field.optional("count", "COPIES", Type.WHOLE, "qty", "quantity"),
                  Field.optional("least", "COPIES_MIN", Type.WHOLE),
                  Field.optional("profit", "PROFIT", Type.NUMBER),
                  Field.optional("weight", "WEIGHT", Type.NUMBER),
                  Field.optional("nesting", "NESTING_LENGTH", Type.NUMBER)),
              table(
                  1,
                  List.of("id", "material", "cost", "min", "trim", "maxItems"),
                  Field.required("capacity", "X", Type.NUMBERS, "length"),
                  Field.optional("copies", "COPIES", Type.WHOLE, "qty", "quantity", "available"),
                  Field.optional("weight", "MAXIMUM_WEIGHT", Type.NUMBER))));

  private final Format.Source itemFile;
  private final Fields tables;
  private final List<Fields> items;
  private final List<Fields> bins;
  private final boolean ownBins;
  private final PackingSolverObjective objective;
  private final boolean weighed;

  private static Schema.Table table(int index, List<String> usual, Field... own) {
    Schema.Table table = OrderSchema.SCHEMA.tables().get(index);
    return new Schema.Table(
        table.key(),
        table.label(),
        Stream.concat(
                table.columns().stream().filter(field -> usual.contains(field.key())),
                Stream.of(own))
            .toList());
  }

  /** Without a file of bins, the options give the capacity. */
  PackingSolverPair(
      Format.Source itemFile, Optional<Format.Source> binFile, Optional<Format.Source> parameters) {
    this.itemFile = itemFile;
    tables = itemFile.tables(SCHEMA);
    items = tables.rows("items");
    bins = tables.has("bins") ? tables.rows("bins") : List.of();
    ownBins = binFile.isPresent();
    if (!anyHas(bins, "copies")) {
      binFile.ifPresent(file ->
          file.remark(
              0,
              "the bins have no column COPIES, so there is one of each; -1 there means any number"));
    }
    weighed = anyHas(bins, "weight");
    if (anyHas(items, "weight") && !weighed) {
      itemFile.remark(0, "the column WEIGHT limits nothing, since no bin has a MAXIMUM_WEIGHT");
    }
    objective =
        parameters
            .flatMap(file -> PackingSolverObjective.statedIn(file, bins.size()))
            .orElse(
                bins.size() > 1 || anyHas(bins, "cost")
                    ? PackingSolverObjective.LEAST_COST
                    : PackingSolverObjective.FEWEST_BINS);
    if (anyHas(items, "profit") && objective != PackingSolverObjective.MOST_PROFIT) {
      itemFile.remark(0, "the column PROFIT plays no part in the objective " + objective.id());
    }
  }

  private static boolean anyHas(List<Fields> rows, String key) {
    return rows.stream().anyMatch(row -> row.has(key));
  }

  Fields data() {
    Map<String, Object> data = new LinkedHashMap<>(Map.of("problem", "bin-packing"));
    BigDecimal kerf = kerf();
    if (kerf.signum() > 0) {
      data.put("kerf", kerf);
    }
    if (objective == PackingSolverObjective.LONGEST_LEFTOVER) {
      data.put("then", Goal.SecondStage.LONGEST_OFFCUT.id());
    }
    data.putAll(tables.without("items").without("bins").asMap());
    List<Fields> stated = items.stream().map(this::item).toList();
    data.put("bins", bins.stream().map(bin -> bin(bin, stated)).toList());
    data.put("items", stated);
    return Fields.from(data, 0);
  }

  /** A negative nesting length is a gap before each piece but the first. */
  private BigDecimal kerf() {
    BigDecimal first =
        items.isEmpty() ? BigDecimal.ZERO : items.getFirst().number("nesting", BigDecimal.ZERO);
    for (Fields row : items) {
      BigDecimal nesting = row.number("nesting", BigDecimal.ZERO);
      if (nesting.signum() > 0 || nesting.compareTo(first) != 0) {
        throw fault(
            row,
            "Packwright honours NESTING_LENGTH only as a kerf: at most 0, and the same for all items");
      }
    }
    return first.negate();
  }

  private Fields bin(Fields row, List<Fields> statedItems) {
    BigDecimal length = row.numbers("capacity").getFirst();
    Fields bin = row.without("weight").without("copies").without("cost");
    if (weighed) {
      bin =
          bin.with(
              "capacity",
              List.of(length, row.has("weight") ? row.number("weight") : totalWeight(statedItems)));
    }
    if (!objective.countsBins()) {
      bin =
          bin.with(
              "cost",
              objective == PackingSolverObjective.MOST_PROFIT
                  ? BigDecimal.ZERO
                  : orElse(row, "cost", length));
    }
    return isUnlimited(row) ? bin : bin.with("max", row.number("copies", BigDecimal.ONE));
  }

  private static BigDecimal totalWeight(List<Fields> statedItems) {
    return statedItems.stream()
        .map(item -> item.numbers("size").get(1).multiply(item.number("count")))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private boolean isUnlimited(Fields bin) {
    return !ownBins || bin.number("copies", BigDecimal.ONE).compareTo(OPEN) == 0;
  }

  private Fields item(Fields row) {
    BigDecimal length = row.numbers("size").getFirst();
    boolean optional = objective == PackingSolverObjective.MOST_PROFIT;
    BigDecimal copies =
        row.number("count", BigDecimal.ONE).compareTo(OPEN) == 0
            ? mostThatFit(row, length)
            : row.number("count", BigDecimal.ONE);
    BigDecimal least = optional ? BigDecimal.ZERO : copies;
    if (orElse(row, "least", least).compareTo(least) != 0) {
      throw fault(
          row,
          "Packwright cannot honour this COPIES_MIN: for the objective "
              + objective.id()
              + " it must be "
              + least);
    }
    Fields item =
        row.without("least")
            .without("profit")
            .without("weight")
            .without("nesting")
            .with("count", copies);
    if (weighed) {
      item = item.with("size", List.of(length, row.number("weight", BigDecimal.ZERO)));
    }
    return optional
        ? item.with("optional", true).with("profit", orElse(row, "profit", length))
        : item;
  }

  /** Any number of copies is as many as the bins could hold. */
  private BigDecimal mostThatFit(Fields item, BigDecimal length) {
    if (objective != PackingSolverObjective.MOST_PROFIT
        || length.signum() <= 0
        || bins.stream().anyMatch(this::isUnlimited)) {
      throw fault(
          item,
          "COPIES -1 means any number of this item, which needs the objective knapsack and a limited number of bins");
    }
    return bins.stream()
        .map(bin ->
            bin.numbers("capacity")
                .getFirst()
                .divide(length, 0, RoundingMode.FLOOR)
                .multiply(bin.number("copies", BigDecimal.ONE)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal orElse(Fields row, String key, BigDecimal fallback) {
    return row.number(key, OPEN).compareTo(OPEN) == 0 ? fallback : row.number(key);
  }

  private InputException fault(Fields row, String problem) {
    return row.fault(problem).in(itemFile.name());
  }
}
