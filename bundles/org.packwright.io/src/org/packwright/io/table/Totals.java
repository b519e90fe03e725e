package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;

/** Finds the rows that sum up others, at the end of a table, at its top or after each group. */
final class Totals {
  private static final String WORD =
      "(?:(?:grand|sub|sous)[- ]?)?(?:totals?|totaal|totale|totales|sum|somme|suma|somma)|(?:gesamt|zwischen|end)?summe|gesamt|insgesamt|[Σ∑]";
  private static final Pattern LABEL =
      Pattern.compile("(?iu)(?:%1$s)(?:[\\s:(_].*)?|.*\\s(?:%1$s):?".formatted(WORD));
  private static final Pattern PLAIN =
      Pattern.compile("(?iu)(?:%s)(?: (?:items|parts|pieces|pcs|bars|stock))?\\W*".formatted(WORD));

  private final Block block;
  private final List<Integer> sizes;
  private final Optional<Integer> count;

  private Totals(Block block) {
    this.block = block;
    Header header = block.header();
    sizes =
        block.table().columns().stream()
            .filter(field -> field.required() && CellValue.isNumeric(field))
            .flatMap(field -> header.columnsOf(field).stream())
            .toList();
    count =
        Conventions.count(block.table())
            .flatMap(field -> header.columnsOf(field).stream().findFirst());
  }

  /** The cell that calls a row a total, if there is one. */
  static Optional<String> label(Cells row) {
    for (Object cell : row.values()) {
      if (cell instanceof String text && mayBeLabel(text) && LABEL.matcher(text).matches()) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }

  /** Spares most cells of a long table the pattern. */
  private static boolean mayBeLabel(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.contains("tota")
        || lower.contains("um")
        || lower.contains("omm")
        || lower.contains("samt")
        || text.startsWith("Σ")
        || text.startsWith("∑");
  }

  /** The block without them. */
  static Block strip(Block block) {
    return block.rows().size() < 2 ? block : new Totals(block).strip();
  }

  private Block strip() {
    List<Cells> rows = block.rows();
    List<Cells> plain = rows.stream().filter(row -> label(row).isEmpty()).toList();
    List<Cells> kept = new ArrayList<>(rows.size());
    int groupStart = 0;
    int plainSeen = 0;
    for (Cells row : rows) {
      boolean labelled = plainSeen == plain.size() || plain.get(plainSeen).line() != row.line();
      plainSeen += labelled ? 0 : 1;
      boolean last = plainSeen == plain.size();
      if (labelled
          ? isTotal(row, kept.subList(groupStart, kept.size()), last ? kept : plain, last)
          : last && isUnlabelledTotal(row, kept)) {
        block.origin().remark(row.line(), "this total is left out");
        groupStart = kept.size();
      } else {
        kept.add(row);
      }
    }
    return block.with(kept);
  }

  /**
   * Unless a plain "Total" ends the table, its numbers must show that it is no item of that name.
   */
  private boolean isTotal(Cells row, List<Cells> group, List<Cells> all, boolean last) {
    String label = label(row).orElseThrow();
    if (!PLAIN.matcher(label).matches()) {
      return lacksSize(row) || sumsUp(row, group) || sumsUp(row, all);
    }
    boolean counted = count.flatMap(column -> number(row, column)).isPresent();
    boolean agrees = counted && (countsUp(row, group) || countsUp(row, all));
    if (lacksSize(row) || (last && label.equals(row.text(row.filled()[0])))) {
      if (counted
          && !agrees
          && count.stream()
              .allMatch(column ->
                  all.stream()
                      .allMatch(
                          each -> number(each, column).filter(n -> n.signum() < 0).isEmpty()))) {
        throw row.fault(
            "the total is given as %s, but the rows above add up to %s; correct the total, or rename the row if it is an item"
                .formatted(
                    row.text(count.orElseThrow()),
                    sum(last ? all : group, each -> number(each, count.orElseThrow()))
                        .toPlainString()));
      }
      return true;
    }
    if ((agrees && all.size() > 1) || sumsUp(row, group) || sumsUp(row, all)) {
      return true;
    }
    block
        .origin()
        .remark(
            row.line(),
            Cells.quoted(label) + " does not add up the other rows, so it is read as one of them");
    return false;
  }

  /** A last row that only holds the sums, where the others have names or it has no size. */
  private boolean isUnlabelledTotal(Cells row, List<Cells> above) {
    boolean nameless =
        IntStream.of(row.filled()).allMatch(row::isNumeric)
            && block.header().claims().keySet().stream()
                .filter(field -> field.key().equals(Conventions.ID))
                .flatMap(field -> block.header().columnsOf(field).stream())
                .anyMatch(column ->
                    row.isEmpty(column) && above.stream().noneMatch(each -> each.isEmpty(column)));
    return above.size() > 1
        && (lacksSize(row)
            ? count.flatMap(column -> number(row, column)).isPresent() && countsUp(row, above)
            : nameless && sumsUp(row, above));
  }

  private boolean lacksSize(Cells row) {
    return sizes.stream().noneMatch(column -> number(row, column).isPresent());
  }

  private boolean countsUp(Cells row, List<Cells> rows) {
    return count
        .flatMap(column ->
            number(row, column)
                .map(stated -> stated.compareTo(sum(rows, each -> number(each, column))) == 0))
        .orElse(true);
  }

  /**
   * Whether a size is the sum of those of some rows, with or without their counts, and any count
   * too.
   */
  private boolean sumsUp(Cells row, List<Cells> rows) {
    return !rows.isEmpty()
        && countsUp(row, rows)
        && sizes.stream()
            .anyMatch(column ->
                row.roughly(column)
                    .filter(stated ->
                        isNear(stated, sum(rows, each -> each.roughly(column)))
                            || isNear(
                                stated,
                                sum(
                                    rows,
                                    each ->
                                        each.roughly(column)
                                            .map(
                                                count
                                                        .flatMap(at -> number(each, at))
                                                        .orElse(BigDecimal.ONE)
                                                    ::multiply))))
                    .isPresent());
  }

  private static boolean isNear(BigDecimal one, BigDecimal other) {
    return Math.abs(one.doubleValue() - other.doubleValue())
        <= 1e-9 * Math.abs(other.doubleValue());
  }

  private static BigDecimal sum(List<Cells> rows, Function<Cells, Optional<BigDecimal>> value) {
    return rows.stream()
        .flatMap(row -> value.apply(row).stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Of a count's two readings, the one with thousands marks. */
  private static Optional<BigDecimal> number(Cells row, int column) {
    return Numeral.of(row.get(column))
        .flatMap(numeral ->
            Stream.of(numeral.withPoint(), numeral.withComma())
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder()));
  }
}
