package org.packwright.io.table;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Schema;
import org.packwright.io.ReadOption;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Sheet;
import org.packwright.io.sheet.Units;

/** Reads cells as further rows of one table, whose columns the user assigns. */
public final class PastedTable {
  private static final Schema.Field UNIT =
      Schema.Field.optional(Conventions.UNIT, "Unit", Schema.Type.CHOICE)
          .among("mm", "cm", "m", "in", "ft", Units.FEET_AND_INCHES, "yd");

  private PastedTable() {}

  /**
   * For each column, the position of the field that its heading names, or -1; all -1 for a row of
   * data.
   */
  public static int[] fieldsNamed(Schema.Table table, List<List<String>> cells) {
    List<Cells> rows =
        cells.stream()
            .map(row -> new Cells(0, row.stream().<Object>map(Cells::trimmed).toList(), false))
            .toList();
    Vocabulary vocabulary = new Vocabulary("", new Schema(List.of(), List.of(table)), Map.of());
    Origin origin =
        new Origin(
            FileSource.of("", new byte[0], Map.of()),
            new Sheet("", '\t', false, rows, Map.of()),
            false);
    Block block =
        new Block(
            vocabulary.header(table, rows.getFirst()), rows.subList(1, rows.size()), false, origin);
    int[] fields = new int[block.width()];
    Arrays.fill(fields, -1);
    // An item may well be called "part", but its size is no heading.
    if (!rows.getFirst().hasNumber() || block.header().isPlausible()) {
      Header header = MaterialColumns.claimed(block, vocabulary, false, false).header();
      header
          .claims()
          .forEach((field, claims) -> {
            boolean oneName = field.type() == Schema.Type.TEXT && !Conventions.isMaterial(field);
            claims.stream()
                .sorted(Comparator.comparingInt(Header.Claim::rank))
                .limit(oneName ? 1 : claims.size())
                .forEach(claim -> fields[claim.column()] = table.columns().indexOf(field));
          });
    }
    return fields;
  }

  /**
   * The rows below a row of headings, with their lengths in an instance's unit.
   *
   * @param fields for each column the position of its field, or -1 to leave it out
   * @throws InputException with the line, counted from 1 for the headings
   */
  public static List<Fields> read(
      Schema.Table table,
      List<List<String>> cells,
      int[] fields,
      Fields instance,
      Consumer<String> remarks) {
    Map<String, String> options = new HashMap<>(Map.of(ReadOption.PARTIAL, "true"));
    for (int column = 0; column < fields.length; column++) {
      String option =
          fields[column] < 0
              ? ReadOption.IGNORE
              : ReadOption.COLUMN + table.columns().get(fields[column]).key();
      options.merge(option, Integer.toString(column + 1), (one, other) -> one + "," + other);
    }
    Optional<String> unit =
        Optional.ofNullable(instance.get(Conventions.UNIT)).flatMap(CellValue::unitOfLength);
    unit.ifPresent(symbol -> options.put(ReadOption.VALUE + Conventions.UNIT, symbol));
    String text =
        cells.stream()
            .map(row -> CSVFormat.TDF.format(row.toArray()))
            .collect(Collectors.joining("\n", "", "\n"));
    FileSource source =
        FileSource.of("pasted cells", text.getBytes(StandardCharsets.UTF_8), options);
    Fields data = source.tables(new Schema(List.of(UNIT), List.of(table)));
    source.remarks().forEach(remarks);
    String pasted = data.text(Conventions.UNIT, "");
    if (unit.isEmpty() && !pasted.isEmpty()) {
      remarks.accept(
          "the lengths are pasted in " + Units.inWords(pasted) + "; the instance states no unit");
    }
    return data.rows(table.key()).stream()
        .map(row ->
            unit.isEmpty() || pasted.isEmpty() ? row : converted(row, table, pasted, unit.get()))
        .map(row -> Fields.from(row.asMap(), 0))
        .toList();
  }

  private static Fields converted(Fields row, Schema.Table table, String from, String to) {
    Fields result = row;
    for (Schema.Field field : table.columns()) {
      if (row.has(field.key())
          && (field.type() == Schema.Type.NUMBERS || Conventions.LENGTHS.contains(field.key()))) {
        List<BigDecimal> numbers = new ArrayList<>(row.numbers(field.key()));
        try {
          BigDecimal millimetres =
              numbers.getFirst().multiply(Units.factor(from, "mm").orElseThrow());
          numbers.set(
              0,
              Units.scaled(
                  millimetres.divide(Units.factor(to, "mm").orElseThrow()), BigDecimal.ONE));
        } catch (ArithmeticException endless) {
          throw row.fault(
              "%s %s has no exact value in %s, the unit of the instance"
                  .formatted(
                      numbers.getFirst().toPlainString(), Units.inWords(from), Units.inWords(to)));
        }
        result =
            result.with(
                field.key(), field.type() == Schema.Type.NUMBERS ? numbers : numbers.getFirst());
      }
    }
    return result;
  }
}
