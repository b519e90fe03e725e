package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.Sheet;
import org.packwright.io.sheet.Units;

/** Brings a block into the shape of one row an item and one column a value. */
final class BlockRepairs {
  private BlockRepairs() {}

  static Block apply(Block block, Vocabulary vocabulary) {
    Block lengths = withOneLengthARow(block, vocabulary);
    return withUnitColumn(
        FeetAndInchColumns.joined(Trailer.strip(withoutContinuedRows(lengths))), vocabulary);
  }

  /** Under the one heading "Lengths", several may stand on a line. */
  private static Block withOneLengthARow(Block block, Vocabulary vocabulary) {
    Header header = block.header();
    if (header.cells().values().size() != 1
        || header.cells().isEmpty(0)
        || !block.table().equals(vocabulary.main())
        || block.rows().stream()
            .allMatch(row ->
                row.values().size() == 1
                    && row.text(0).chars().allMatch(c -> c == '.' || Character.isDigit(c)))) {
      return block;
    }
    return BareLengths.of(vocabulary, block.origin(), block.rows())
        .map(list -> block.with(list.rows()))
        .orElse(block);
  }

  /** A row whose name and numbers are all merged with those above is no further item. */
  private static Block withoutContinuedRows(Block block) {
    Sheet sheet = block.sheet();
    if (sheet.merged().isEmpty()) {
      return block;
    }
    Header header = block.header();
    List<Integer> used =
        header.claims().values().stream().flatMap(List::stream).map(Header.Claim::column).toList();
    List<Cells> rows =
        block.rows().stream()
            .filter(row ->
                used.stream().allMatch(row::isEmpty)
                    || !used.stream()
                        .allMatch(
                            column -> row.isEmpty(column) || sheet.isMerged(row.line(), column)))
            .toList();
    for (Schema.Field field :
        header.claims().keySet().stream().filter(CellValue::isNumeric).toList()) {
      for (int column : header.columnsOf(field)) {
        if (sheet.isMerged(header.cells().line(), column + 1)
            && header.cells().isEmpty(column + 1)
            && block.holdsNumbers(column + 1)) {
          throw header
              .cells()
              .fault(
                  "the heading of the "
                      + header.name(column)
                      + " is merged over several columns of numbers; give each a heading of its own");
        }
        rows.stream()
            .filter(row -> row.isNumeric(column) && sheet.isMerged(row.line(), column))
            .findFirst()
            .ifPresent(row ->
                block
                    .origin()
                    .remark(
                        row.line(),
                        "a merged cell in the "
                            + header.name(column)
                            + " counts in full for each row that it spans"));
      }
    }
    return block.with(rows);
  }

  /** A column that names the unit of each row's length. */
  private static Block withUnitColumn(Block block, Vocabulary vocabulary) {
    Header header = block.header();
    List<Integer> sizes = Conventions.size(block.table()).map(header::columnsOf).orElse(List.of());
    for (int column : header.cells().filled()) {
      if (!sizes.isEmpty()
          && List.of("unit", "uom", "lengthunit", "unitmeasure")
              .contains(header.heading(column).core())
          && !vocabulary.ignored(header.cells()).contains(column)
          && block.isFilled(column)
          && block
              .cells(column)
              .distinct()
              .allMatch(cell -> CellValue.unitOfLength(cell).isPresent())) {
        int size =
            sizes.stream().filter(each -> each < column).reduce(Math::max).orElse(sizes.getFirst());
        return block.with(block.rows().stream().map(row -> withUnit(row, size, column)).toList());
      }
    }
    return block;
  }

  private static Cells withUnit(Cells row, int size, int unit) {
    boolean bare =
        Numeral.of(row.get(size)).filter(numeral -> numeral.unit().isEmpty()).isPresent();
    String symbol =
        CellValue.unitOfLength(row.get(unit)).orElse("").replace(Units.FEET_AND_INCHES, "in");
    // A fourth decimal keeps a workbook's 1.250 from reading as thousands.
    String number =
        row.get(size) instanceof BigDecimal stored && stored.scale() == 3
            ? row.text(size) + "0"
            : row.text(size);
    return (bare && !symbol.isEmpty() ? row.with(size, number + " " + symbol) : row).with(unit, "");
  }
}
