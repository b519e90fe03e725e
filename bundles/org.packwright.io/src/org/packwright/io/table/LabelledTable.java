package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.DecimalMark;
import org.packwright.io.sheet.Separated;
import org.packwright.io.sheet.Sheet;

/** One of PackingSolver's files: a table whose columns have fixed labels. */
final class LabelledTable {
  private static final Schema.Field NUMBER = Schema.Field.required("", "", Schema.Type.NUMBER);

  private final String file;
  private final Cells header;
  private final List<String> labels;
  private final List<Cells> rows;
  private final CellValue numbers;

  /** The table below the first row that has one of the labels. */
  LabelledTable(Format.Source source, Set<String> keyLabels) {
    file = source.name();
    Sheet head =
        headWith(source.text(), keyLabels)
            .orElseThrow(() ->
                new InputException("there is no column " + new TreeSet<>(keyLabels).getLast())
                    .in(source.name()));
    List<Cells> all = within(() -> Separated.read(source.text(), head.separator()).rows());
    int start =
        IntStream.range(0, all.size())
            .filter(i -> isHeader(all.get(i), keyLabels))
            .findFirst()
            .orElse(0);
    header = all.get(start);
    labels = labels(header);
    rows = all.subList(start + 1, all.size());
    DecimalMark mark = new DecimalMark(source.options(), head.separator(), _ -> {});
    rows.forEach(row -> row.values().forEach(cell -> mark.observe(cell, false)));
    numbers = new CellValue(NUMBER, mark, "");
  }

  /** The labels of a text's header; none if no row has one of the key labels. */
  static List<String> labelsOf(String text, Set<String> keyLabels) {
    return headWith(text, keyLabels).stream()
        .flatMap(head -> head.rows().stream())
        .filter(row -> isHeader(row, keyLabels))
        .findFirst()
        .map(LabelledTable::labels)
        .orElse(List.of());
  }

  private static Optional<Sheet> headWith(String text, Set<String> keyLabels) {
    return Separated.heads(text).stream()
        .filter(head ->
            head.separator() != ' '
                && head.rows().stream().anyMatch(row -> isHeader(row, keyLabels)))
        .findFirst();
  }

  private static boolean isHeader(Cells row, Set<String> keyLabels) {
    return !row.hasNumber() && labels(row).stream().anyMatch(keyLabels::contains);
  }

  private static List<String> labels(Cells row) {
    return row.values().stream()
        .map(cell -> Cells.textOf(cell).toUpperCase(Locale.ROOT).replace(' ', '_'))
        .toList();
  }

  private <T> T within(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** Refuses every other column by name, and cells under no label. */
  void allowOnly(List<String> honoured) {
    List<String> others =
        labels.stream().filter(label -> !label.isEmpty() && !honoured.contains(label)).toList();
    if (!others.isEmpty()) {
      throw fault(
          header,
          "Packwright cannot honour the column "
              + String.join(", ", others)
              + "; it reads "
              + String.join(", ", honoured));
    }
    for (String label : honoured) {
      if (labels.indexOf(label) != labels.lastIndexOf(label)) {
        throw fault(header, "the column " + label + " occurs twice");
      }
    }
    for (Cells row : rows) {
      if (IntStream.of(row.filled()).anyMatch(column -> header.isEmpty(column))) {
        throw fault(row, "the row has a cell under no heading");
      }
    }
  }

  List<Cells> rows() {
    return rows;
  }

  boolean has(String label) {
    return labels.contains(label);
  }

  String text(Cells row, String label) {
    return has(label) ? row.text(labels.indexOf(label)) : "";
  }

  /** A number that must be there. */
  BigDecimal number(Cells row, String label) {
    if (text(row, label).isEmpty()) {
      throw fault(row, "the column " + label + " is empty or missing");
    }
    try {
      return numbers.number(text(row, label));
    } catch (InputException e) {
      throw fault(row, "column " + label + ": " + e.problem());
    }
  }

  /** A number, which takes a default only if its whole column is absent. */
  BigDecimal number(Cells row, String label, long fallback) {
    return has(label) ? number(row, label) : BigDecimal.valueOf(fallback);
  }

  InputException fault(Cells row, String problem) {
    return row.fault(problem).in(file);
  }
}
