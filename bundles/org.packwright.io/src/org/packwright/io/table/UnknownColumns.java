package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.Sheet;
import org.packwright.io.sheet.Units;

/** Accounts for the columns that hold no field, so that none that matters is passed over. */
final class UnknownColumns {
  private static final int MOST_EXAMPLES = 2;

  /** Headings of what may be the stock's or be added after cutting. */
  private static final List<String> LIKE_MATERIALS =
      List.of(
          "colour",
          "color",
          "farbe",
          "couleur",
          "coating",
          "treatment",
          "type",
          "kind",
          "shape",
          "width",
          "height");

  private final Block block;
  private final Header header;
  private final ColumnAdvice advice;
  private final boolean ofItems;

  private UnknownColumns(Block block, Vocabulary vocabulary) {
    this.block = block;
    this.header = block.header();
    advice = new ColumnAdvice(block, vocabulary);
    ofItems = block.table().equals(vocabulary.main());
  }

  /** Takes single values from the columns that are not settled, and tells of the others. */
  static void account(Block block, Vocabulary vocabulary, SingleValues values) {
    UnknownColumns columns = new UnknownColumns(block, vocabulary);
    List<Integer> unknown = new ArrayList<>(columns.advice.unclaimed());
    unknown.removeIf(column -> values.offerColumn(block, column));
    Conventions.count(block.table())
        .filter(field -> !block.header().claims().containsKey(field))
        .ifPresent(field -> columns.checkCounts(field, unknown));
    columns.tellOfRivals(unknown, vocabulary);
    columns.tellOfPossibleMaterials(unknown);
    if (!unknown.isEmpty()) {
      Header header = block.header();
      block.remark(
          unknown.size() == 1
              ? "the " + header.name(unknown.getFirst()) + " is left out"
              : "the columns " + header.names(unknown) + " are left out");
    }
  }

  /** Refuses a text's row with more cells than headings. */
  static void checkWidth(Block block) {
    int width = block.header().cells().values().size();
    char separator = block.sheet().separator();
    for (Cells row : separator == Sheet.WORKBOOK ? List.<Cells>of() : block.rows()) {
      if (row.values().size() > width) {
        throw row.fault(
            "the row has %s cells, but there are %s headings%s"
                .formatted(
                    row.values().size(),
                    width,
                    separator == ','
                        ? "; a name or a number with a comma in it needs quotes"
                        : ""));
      }
    }
  }

  /** Those among some columns that hold whole numbers. */
  static List<Integer> possibleCounts(Block block, List<Integer> columns) {
    // 1, 2, 3 in the first column number the rows; elsewhere they may well be counts.
    return columns.stream()
        .filter(column ->
            block.holdsWholeNumbers(column)
                && !(column == 0 && numbersTheRows(block))
                && !isMeasure(block.header().heading(column)))
        .toList();
  }

  private static boolean isMeasure(Heading heading) {
    return !Units.base(heading.unit()).isEmpty()
        || List.of("length", "width", "height", "thickness")
            .contains(MaterialColumns.measure(heading));
  }

  private static boolean numbersTheRows(Block block) {
    List<Object> cells = block.cells(0).toList();
    return block.rows().size() > 1
        && IntStream.range(0, cells.size())
            .allMatch(k ->
                Numeral.of(cells.get(k))
                    .filter(numeral -> numeral.roughly().compareTo(BigDecimal.valueOf(k + 1L)) == 0)
                    .isPresent());
  }

  /**
   * Refuses to count every item once, or to take the stock for unlimited, while a column may hold
   * the counts.
   */
  private void checkCounts(Schema.Field count, List<Integer> unknown) {
    List<Integer> candidates = advice.likeliestFirst(count, possibleCounts(block, unknown));
    if (candidates.isEmpty()) {
      return;
    }
    boolean several = candidates.size() > 1;
    String material =
        advice
            .materialOption(List.of(candidates.getLast()))
            .filter(_ -> !advice.resembles(candidates.getLast(), count))
            .map(option -> ", " + option + " if that is a diameter or the like")
            .orElse("");
    throw header
        .cells()
        .fault(
            "the unknown %s whole numbers; give %s if %s the %s%s, or else --ignore %s"
                .formatted(
                    several
                        ? "columns " + header.names(candidates) + " hold"
                        : header.name(candidates.getFirst()) + " holds",
                    advice.options(count, candidates),
                    several ? "one of them is" : "it is",
                    count.key().equals(Conventions.STOCK)
                        ? "stock"
                        : count.label().toLowerCase(Locale.ROOT),
                    material,
                    header.selector(candidates)));
  }

  /** Where another column has as good a name for the size or the count, says which was taken. */
  private void tellOfRivals(List<Integer> unknown, Vocabulary vocabulary) {
    for (Schema.Field field :
        Stream.concat(
                Conventions.size(block.table()).stream(), Conventions.count(block.table()).stream())
            .toList()) {
      List<Integer> rivals = advice.rivals(field).stream().filter(unknown::contains).toList();
      if (header.claimsOf(field).size() == 1
          && !vocabulary.mapped(block.table()).containsKey(field)
          && !rivals.isEmpty()) {
        block.remark(
            "the %s is read from the %s, and not from %s; to change that, give %s"
                .formatted(
                    field.label().toLowerCase(Locale.ROOT),
                    header.name(header.columnsOf(field).getFirst()),
                    header.names(rivals),
                    advice.options(field, rivals)));
        unknown.removeAll(rivals);
      }
    }
  }

  private void tellOfPossibleMaterials(List<Integer> unknown) {
    Schema.Field material = Conventions.material(block.table()).orElse(null);
    if (material == null) {
      return;
    }
    for (int column : List.copyOf(unknown)) {
      List<Object> values = block.cells(column).distinct().toList();
      boolean repeats =
          values.size() < block.cells(column).count()
              || block.rows().size() == 2
              || header.heading(column).hasAny(LIKE_MATERIALS);
      if (values.size() > 1
          && (repeats || MaterialColumns.looksLikeSections(block, column))
          && splitsMaterials(material, column)) {
        String examples =
            values.stream()
                .limit(MOST_EXAMPLES)
                .map(Cells::quoted)
                .collect(Collectors.joining(" and "));
        block.remark(
            "the %s is left out, so %s; if they are different materials, give %s, and otherwise --ignore %s"
                .formatted(
                    header.name(column),
                    ofItems
                        ? "pieces of " + examples + " may be mixed in one bin"
                        : "stock of " + examples + " may be cut for the same pieces",
                    advice.materialOption(List.of(column)).orElseThrow(),
                    header.selector(List.of(column))));
        unknown.remove(Integer.valueOf(column));
      }
    }
  }

  /**
   * Whether rows of one material differ in a column; a weight per metre, say, only follows the
   * profile.
   */
  private boolean splitsMaterials(Schema.Field material, int column) {
    List<Integer> known = header.columnsOf(material);
    Map<List<Object>, Object> first = new HashMap<>();
    return block.rows().stream()
        .filter(row -> !row.isEmpty(column))
        .anyMatch(row ->
            !first
                .computeIfAbsent(known.stream().map(row::get).toList(), _ -> row.get(column))
                .equals(row.get(column)));
  }
}
