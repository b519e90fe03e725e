package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.Sheet;

/**
 * A table without known headings. The user numbers its columns, or it has the one shape that leaves
 * little doubt: perhaps a name, then a size, then perhaps a count; or nothing but lengths.
 */
final class Headless {
  private static final int SAMPLE = 1000;

  private Headless() {}

  static Block of(Vocabulary vocabulary, Origin origin, List<Cells> all) {
    return BareLengths.of(vocabulary, origin, all)
        .orElseGet(() -> inColumns(vocabulary, origin, BareLengths.splitAtSpaces(all, origin)));
  }

  private static Block inColumns(Vocabulary vocabulary, Origin origin, List<Cells> all) {
    Sheet sheet = origin.sheet();
    int start =
        IntStream.range(0, all.size())
            .filter(i -> isData(all.get(i)))
            .findFirst()
            .orElse(all.size());
    Schema.Table table = vocabulary.main();
    if (start == all.size()) {
      throw unknown(
          vocabulary,
          all.isEmpty() ? new Cells(0, List.of(), false) : all.getFirst(),
          List.of(),
          origin);
    }
    List<Cells> rows = new ArrayList<>(all.subList(start, all.size()));
    Cells first = rows.getFirst();
    int width = rows.stream().mapToInt(row -> row.values().size()).max().orElseThrow();
    Cells blank = new Cells(first.line(), Collections.nCopies(width, ""), false);
    Header header = vocabulary.header(table, blank);
    Cells above = start > 0 && all.get(start - 1).filled().length > 1 ? all.get(start - 1) : first;
    if (vocabulary.mapped(table).isEmpty() && above.line() == first.line()) {
      header =
          guessed(table, blank, rows, sheet.separator(), text -> origin.remark(first.line(), text));
    }
    if (!header.isComplete() && sheet.separator() == ',' && width == 2 && above.isNumeric(0)) {
      throw first.fault(
          "without headings, "
              + first.text(0)
              + ","
              + first.text(1)
              + " may be one number or two; add headings,"
              + " or give --decimal comma, or --column size=1 --column count=2");
    }
    if (!header.isComplete()) {
      throw unknown(vocabulary, above.line() == first.line() ? blank : above, rows, origin);
    }
    all.subList(0, start).stream()
        .filter(row ->
            row.line() != above.line()
                && row.values().toString().chars().anyMatch(Character::isDigit))
        .forEach(row -> origin.remark(row.line(), "this stands above the list and is left out"));
    return new Block(header, rows, false, origin);
  }

  /** A title such as "2024 orders" begins with a digit, but is no number. */
  private static boolean isData(Cells row) {
    return row.values().stream().anyMatch(cell -> Numeral.of(cell).isPresent());
  }

  private static Header guessed(
      Schema.Table table, Cells blank, List<Cells> rows, char separator, Consumer<String> notes) {
    List<Integer> columns =
        new ArrayList<>(
            rows.stream()
                .limit(SAMPLE)
                .flatMap(row -> IntStream.of(row.filled()).boxed())
                .distinct()
                .sorted()
                .toList());
    boolean named =
        columns.size() > 1 && Numeral.of(rows.getFirst().get(columns.getFirst())).isEmpty();
    List<Schema.Type> types = new ArrayList<>(named ? List.of(Schema.Type.TEXT) : List.of());
    types.addAll(List.of(Schema.Type.NUMBERS, Schema.Type.WHOLE));
    Map<Schema.Field, List<Header.Claim>> claims = new LinkedHashMap<>();
    if (columns.size() < types.size()
        || (columns.size() == types.size()
            && isSizeAndCount(rows, columns, named || separator != ','))) {
      for (int i = 0; i < columns.size(); i++) {
        Schema.Type type = types.get(i);
        List<Header.Claim> claim = List.of(new Header.Claim(columns.get(i), Header.Claim.MAPPED));
        table.columns().stream()
            .filter(field -> field.type() == type)
            .findFirst()
            .ifPresent(field -> claims.put(field, claim));
      }
    }
    if (claims.size() > 1) {
      notes.accept(
          "there are no headings, so the columns are read as "
              + claims.keySet().stream().map(Schema.Field::key).collect(Collectors.joining(", ")));
    }
    return new Header(table, blank, claims);
  }

  /** Not if they may be a decimal number cut at its comma, or a position and a size. */
  private static boolean isSizeAndCount(
      List<Cells> rows, List<Integer> columns, boolean surelyTwo) {
    return surelyTwo
        && greatest(rows, columns.get(columns.size() - 2)) > greatest(rows, columns.getLast());
  }

  private static double greatest(List<Cells> rows, int column) {
    return rows.stream()
        .limit(SAMPLE)
        .flatMap(row -> row.roughly(column).stream())
        .mapToDouble(BigDecimal::doubleValue)
        .max()
        .orElse(0);
  }

  private static InputException unknown(
      Vocabulary vocabulary, Cells headings, List<Cells> rows, Origin origin) {
    Schema.Table table = vocabulary.main();
    Schema.Field field =
        table.columns().stream()
            .filter(Schema.Field::required)
            .findFirst()
            .orElse(table.columns().getFirst());
    return new ColumnAdvice(
            new Block(vocabulary.header(table, headings), rows, false, origin), vocabulary)
        .missing(field);
  }
}
