package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Format;
import org.packwright.io.sheet.Cells;

/** States PackingSolver's files as a bin packing instance, with that program's defaults. */
final class PackingSolverPair {
  /** The labels by which a header is found; {@code WIDTH} only so that it can be refused. */
  static final Set<String> SIZE_LABELS = Set.of("X", "WIDTH");

  private static final BigDecimal DEFAULT = BigDecimal.valueOf(-1);
  private static final String FEWEST_BINS = "bin-packing";
  private static final String LEAST_COST = "variable-sized-bin-packing";
  private static final String MOST_PROFIT = "knapsack";

  private final LabelledTable items;
  private final @Nullable LabelledTable bins;
  private final String objective;
  private final boolean weighed;

  /** Without a file of bins, the capacity is added later. */
  PackingSolverPair(
      Format.Source itemFile, Format.@Nullable Source binFile, Consumer<String> notes) {
    items = new LabelledTable(itemFile, SIZE_LABELS);
    items.allowOnly(List.of("ID", "X", "COPIES", "PROFIT", "WEIGHT", "NESTING_LENGTH"));
    bins = binFile == null ? null : new LabelledTable(binFile, SIZE_LABELS);
    if (bins != null) {
      bins.allowOnly(List.of("ID", "X", "COST", "COPIES", "COPIES_MIN", "MAXIMUM_WEIGHT"));
      if (!bins.has("COPIES")) {
        notes.accept(
            "the bins have no column COPIES, so there is one of each; -1 there means any number");
      }
    }
    weighed = bins != null && bins.has("MAXIMUM_WEIGHT");
    if (items.has("WEIGHT") && !weighed) {
      notes.accept("the column WEIGHT limits nothing, since no bin has a MAXIMUM_WEIGHT");
    }
    int binTypes = bins == null ? 1 : bins.rows().size();
    String usual = binTypes > 1 || (bins != null && bins.has("COST")) ? LEAST_COST : FEWEST_BINS;
    objective =
        Companion.sibling(itemFile, "parameters")
            .flatMap(file -> statedObjective(file, binTypes))
            .orElse(usual);
    if (items.has("PROFIT") && !objective.equals(MOST_PROFIT)) {
      notes.accept("the column PROFIT plays no part in the objective " + objective);
    }
  }

  private static Optional<String> statedObjective(Format.Source file, int binTypes) {
    LabelledTable parameters = new LabelledTable(file, Set.of("NAME"));
    parameters.allowOnly(List.of("NAME", "VALUE"));
    Optional<String> stated = Optional.empty();
    for (Cells row : parameters.rows()) {
      String value = parameters.text(row, "VALUE").toLowerCase(Locale.ROOT);
      if (!parameters.text(row, "NAME").equalsIgnoreCase("objective")) {
        throw parameters.fault(
            row, "Packwright cannot honour the parameter " + parameters.text(row, "NAME"));
      }
      if (!List.of(FEWEST_BINS, LEAST_COST, MOST_PROFIT).contains(value)) {
        throw parameters.fault(
            row,
            "Packwright cannot honour the objective %s; it reads %s, %s and %s"
                .formatted(value, FEWEST_BINS, LEAST_COST, MOST_PROFIT));
      }
      if (value.equals(FEWEST_BINS) && binTypes > 1) {
        throw parameters.fault(
            row,
            "Packwright cannot honour the objective %s with several bin types, which it would use in their order; choose %s"
                .formatted(FEWEST_BINS, LEAST_COST));
      }
      stated = Optional.of(value);
    }
    return stated;
  }

  Fields data() {
    Fields data = Fields.of("problem", "bin-packing");
    BigDecimal kerf = kerf();
    if (kerf.signum() > 0) {
      data = data.with("kerf", kerf);
    }
    if (bins != null) {
      LabelledTable table = bins;
      data = data.with("bins", table.rows().stream().map(row -> bin(table, row)).toList());
    }
    return data.with("items", items.rows().stream().map(this::item).toList());
  }

  /** A negative nesting length is a gap before each piece but the first. */
  private BigDecimal kerf() {
    BigDecimal first =
        items.rows().isEmpty()
            ? BigDecimal.ZERO
            : items.number(items.rows().getFirst(), "NESTING_LENGTH", 0);
    for (Cells row : items.rows()) {
      BigDecimal nesting = items.number(row, "NESTING_LENGTH", 0);
      if (nesting.signum() > 0 || nesting.compareTo(first) != 0) {
        throw items.fault(
            row,
            "Packwright honours NESTING_LENGTH only as a kerf: at most 0, and the same for all items");
      }
    }
    return first.negate();
  }

  private Fields bin(LabelledTable table, Cells row) {
    BigDecimal length = table.number(row, "X");
    Map<String, Object> bin = named(table, row);
    bin.put(
        "capacity",
        weighed ? List.of(length, table.number(row, "MAXIMUM_WEIGHT")) : List.of(length));
    if (!objective.equals(FEWEST_BINS)) {
      bin.put(
          "cost",
          objective.equals(MOST_PROFIT)
              ? BigDecimal.ZERO
              : orLength(table.number(row, "COST", -1), length));
    }
    if (table.has("COPIES_MIN")) {
      bin.put("min", table.number(row, "COPIES_MIN"));
    }
    BigDecimal copies = table.number(row, "COPIES", 1);
    if (copies.compareTo(DEFAULT) != 0) {
      bin.put("max", copies);
    }
    return Fields.from(bin, 0);
  }

  private Fields item(Cells row) {
    BigDecimal length = items.number(row, "X");
    Map<String, Object> item = named(items, row);
    item.put("size", weighed ? List.of(length, items.number(row, "WEIGHT", 0)) : List.of(length));
    item.put("count", items.number(row, "COPIES", 1));
    if (objective.equals(MOST_PROFIT)) {
      item.put("optional", true);
      item.put("profit", orLength(items.number(row, "PROFIT", -1), length));
    }
    return Fields.from(item, row.line());
  }

  private static BigDecimal orLength(BigDecimal value, BigDecimal length) {
    return value.compareTo(DEFAULT) == 0 ? length : value;
  }

  private static Map<String, Object> named(LabelledTable table, Cells row) {
    Map<String, Object> entries = new LinkedHashMap<>();
    if (!table.text(row, "ID").isEmpty()) {
      entries.put("id", table.text(row, "ID"));
    }
    return entries;
  }
}
