package org.packwright.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;

/** Says which columns may hold a field, the likeliest first, and how to choose among them. */
final class ColumnAdvice {
  private static final int MOST_LISTED = 12;

  /** Words in the headings of counts that do not make a column the count by themselves. */
  private static final List<String> HINTS_OF_COUNT =
      List.of("total", "number", "no", "nr", "needed", "required", "ordered", "units", "bedarf");

  private final Block block;
  private final Header header;
  private final Vocabulary vocabulary;

  ColumnAdvice(Block block, Vocabulary vocabulary) {
    this.block = block;
    this.header = block.header();
    this.vocabulary = vocabulary;
  }

  /** The option that makes some columns a field's. */
  String option(Schema.Field field, List<Integer> columns) {
    return "--column "
        + vocabulary.prefix(block.table())
        + field.key()
        + "="
        + header.selector(columns);
  }

  /** One option for each candidate. */
  String options(Schema.Field field, List<Integer> candidates) {
    return candidates.stream()
        .limit(MOST_LISTED)
        .map(column -> option(field, List.of(column)))
        .collect(Collectors.joining(" or "));
  }

  /** The option that keeps rows apart by some more columns, if the table has a material. */
  Optional<String> materialOption(List<Integer> more) {
    return Conventions.material(block.table())
        .map(material ->
            option(
                material,
                Stream.concat(header.columnsOf(material).stream(), more.stream())
                    .distinct()
                    .toList()));
  }

  /** The columns that no heading claims and the user has not left out. */
  List<Integer> unclaimed() {
    Set<Integer> ignored = vocabulary.ignored(header.cells());
    return IntStream.range(0, block.width())
        .filter(column ->
            !header.isClaimed(column) && !ignored.contains(column) && block.isFilled(column))
        .boxed()
        .toList();
  }

  /** Whether a heading is a name of a field, has one among its words, or is a slip for one. */
  boolean resembles(int column, Schema.Field field) {
    Heading heading = header.heading(column);
    return heading.resembles(Heading.namesOf(field))
        || (field.type() == Schema.Type.WHOLE && heading.hasAny(HINTS_OF_COUNT));
  }

  /**
   * Candidates by their headings (a total is the count to cut, but no size), and then by their
   * numbers: sizes are the greatest, while counts are small, and stand after the size more often
   * than before it.
   */
  List<Integer> likeliestFirst(Schema.Field field, List<Integer> candidates) {
    int size =
        Conventions.size(block.table())
            .flatMap(each -> header.columnsOf(each).stream().findFirst())
            .orElse(-1);
    Comparator<Integer> byNumbers =
        field.type() == Schema.Type.WHOLE
            ? Comparator.<Integer, Boolean>comparing(column -> column < size)
                .thenComparingDouble(block::greatest)
            : Comparator.comparingDouble(column -> -block.greatest(column));
    return candidates.stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(column ->
                    header.heading(column).words().contains("total")
                        != (field.type() == Schema.Type.WHOLE))
                .thenComparing(column -> !header.heading(column).resembles(Heading.namesOf(field)))
                .thenComparing(column -> !resembles(column, field))
                .thenComparing(byNumbers))
        .toList();
  }

  /** No heading names a field that the table must have. */
  InputException missing(Schema.Field field) {
    List<Integer> candidates =
        likeliestFirst(
            field,
            unclaimed().stream()
                .filter(column -> block.holdsNumbers(column) == CellValue.isNumeric(field))
                .toList());
    String usual =
        Stream.concat(Stream.of(field.key()), field.aliases().stream().limit(2))
            .collect(Collectors.joining(", "));
    String choice =
        candidates.isEmpty()
            ? "--column "
                + vocabulary.prefix(block.table())
                + field.key()
                + "=HEADING or its number"
            : options(field, candidates);
    boolean headed = header.cells().filled().length > 0;
    String more = "";
    if (field.type() == Schema.Type.NUMBERS && candidates.size() > 1) {
      more =
          headed
              ? ", or "
                  + option(field, candidates.stream().sorted().toList())
                  + " if each is a dimension"
              : ", or --column "
                  + field.key()
                  + "="
                  + BareLengths.EVERY_COLUMN
                  + " if every number is a length";
    }
    return header
        .cells()
        .fault(
            "no heading says which column holds the %s%s; call it one of %s, or give %s%s"
                .formatted(
                    field.label().toLowerCase(Locale.ROOT),
                    headed ? " (found " + listed() + ")" : "",
                    usual,
                    choice,
                    more));
  }

  /** The headings, for a message. */
  String listed() {
    Cells row = header.cells();
    return IntStream.of(row.filled())
        .limit(MOST_LISTED)
        .mapToObj(column -> Cells.quoted(row.get(column)))
        .collect(Collectors.joining(", "));
  }

  /** Several headings name a field. The candidates come in the order of their likelihood. */
  InputException ambiguous(Schema.Field field, List<Integer> claimed, String more) {
    List<Integer> candidates = Stream.concat(claimed.stream(), rivals(field).stream()).toList();
    List<Integer> across =
        claimed.stream()
            .skip(1)
            .filter(column ->
                List.of("width", "size").contains(MaterialColumns.measure(header.heading(column))))
            .toList();
    String section =
        field.type() == Schema.Type.NUMBERS && !across.isEmpty()
            ? materialOption(across)
                .map(option ->
                    "; if pieces that differ in %s need different stock, add %s"
                        .formatted(header.names(across), option))
                .orElse("")
            : "";
    return header
        .cells()
        .fault(
            "the columns %s could each be the %s%s; choose with %s%s"
                .formatted(
                    header.names(candidates),
                    field.label().toLowerCase(Locale.ROOT),
                    more,
                    options(field, candidates),
                    section));
  }

  /**
   * The unclaimed columns of numbers that have a field's name in their heading, as "Qty per unit"
   * has.
   */
  List<Integer> rivals(Schema.Field field) {
    List<String> names =
        field.type() == Schema.Type.NUMBERS
            ? header.columnsOf(field).stream()
                .map(column -> MaterialColumns.measure(header.heading(column)))
                .toList()
            : Heading.namesOf(field);
    return unclaimed().stream()
        .filter(column ->
            header.heading(column).hasAny(names)
                && !header.heading(column).words().contains("total")
                && block.holdsNumbers(column))
        .toList();
  }
}
