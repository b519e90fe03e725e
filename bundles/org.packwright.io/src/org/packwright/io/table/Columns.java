package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;

/** Settles which columns of a block hold which field, and refuses where that is in doubt. */
final class Columns {
  private static final int MOST_LISTED = 12;

  private Columns() {}

  /**
   * The columns of each field.
   *
   * @param dimensions how many numbers a size has, or 0 if the table itself must tell
   * @param shared the headings of the dimensions in the other table, if there is one
   */
  static Map<Schema.Field, List<Integer>> of(
      Header header, Vocabulary vocabulary, int dimensions, List<String> shared) {
    vocabulary
        .mapped(header.table())
        .forEach((field, heading) -> {
          if (!header.claims().containsKey(field)) {
            throw header
                .cells()
                .fault("there is no column \"" + heading + "\" among " + listed(header.cells()));
          }
        });
    if (!header.missing().isEmpty()) {
      throw missing(header.missing().getFirst(), header.cells());
    }
    Map<Schema.Field, List<Integer>> columns = new LinkedHashMap<>();
    for (Schema.Field field : header.table().columns()) {
      List<Header.Claim> claims = header.claims().get(field);
      if (claims != null) {
        boolean vector = field.type() == Schema.Type.NUMBERS;
        columns.put(
            field,
            vector
                ? dimensions(header, field, claims, dimensions, shared)
                : single(header, field, claims));
      }
    }
    return columns;
  }

  static InputException missing(Schema.Field field, Cells row) {
    String usual =
        Stream.concat(Stream.of(field.key()), field.aliases().stream().limit(2))
            .collect(Collectors.joining(", "));
    return row.fault(
        "no heading says which column holds the %s%s; call it one of %s, or give --column %s=HEADING or its number"
            .formatted(
                field.label().toLowerCase(Locale.ROOT),
                row.values().isEmpty() ? "" : " (found " + listed(row) + ")",
                usual,
                field.key()));
  }

  private static String listed(Cells row) {
    return IntStream.of(row.filled())
        .limit(MOST_LISTED)
        .mapToObj(column -> Cells.quoted(row.get(column)))
        .collect(Collectors.joining(", "));
  }

  private static List<Integer> single(
      Header header, Schema.Field field, List<Header.Claim> claims) {
    int best = claims.stream().mapToInt(Header.Claim::rank).min().orElseThrow();
    List<Header.Claim> surest = claims.stream().filter(claim -> claim.rank() == best).toList();
    // Any name will do; the wrong one of two numbers would change the answer.
    if (field.type() == Schema.Type.TEXT
        || claims.size() == 1
        || (surest.size() == 1 && best <= Header.Claim.OWN_NAME)) {
      return List.of(surest.getFirst().column());
    }
    throw ambiguous(header, field, claims, "");
  }

  private static List<Integer> dimensions(
      Header header,
      Schema.Field field,
      List<Header.Claim> claims,
      int count,
      List<String> shared) {
    List<Integer> all = claims.stream().map(Header.Claim::column).toList();
    List<String> words = words(header, all);
    if (claims.getFirst().rank() == Header.Claim.MAPPED || claims.size() == 1) {
      return all;
    }
    if (Set.copyOf(words).size() < words.size()) {
      throw ambiguous(header, field, claims, "");
    }
    if (!shared.isEmpty() && words.containsAll(shared)) {
      return shared.stream().map(word -> all.get(words.indexOf(word))).toList();
    }
    if (count == 0 || count == all.size()) {
      return all;
    }
    List<Header.Claim> own =
        claims.stream().filter(claim -> claim.rank() == Header.Claim.OWN_NAME).toList();
    if (count == 1 && own.size() == 1) {
      return List.of(own.getFirst().column());
    }
    throw ambiguous(
        header,
        field,
        claims,
        ", but the bins have " + count + (count == 1 ? " dimension" : " dimensions"));
  }

  /** The headings that may be a table's dimensions. */
  static List<String> dimensionWords(Header header) {
    return header.claims().entrySet().stream()
        .filter(entry -> entry.getKey().type() == Schema.Type.NUMBERS)
        .flatMap(entry ->
            words(header, entry.getValue().stream().map(Header.Claim::column).toList()).stream())
        .toList();
  }

  /** What the columns' headings mean, to match the dimensions of two tables. */
  static List<String> words(Header header, List<Integer> columns) {
    return columns.stream()
        .map(column -> header.cells().text(column))
        .map(text -> text.matches(".*\\d") ? Heading.of(text).word() : Heading.of(text).core())
        .toList();
  }

  private static InputException ambiguous(
      Header header, Schema.Field field, List<Header.Claim> claims, String more) {
    List<Integer> columns = claims.stream().map(Header.Claim::column).toList();
    return header
        .cells()
        .fault(
            "the columns %s could each be the %s%s; choose with --column %s=HEADING or its number"
                .formatted(
                    header.names(columns),
                    field.label().toLowerCase(Locale.ROOT),
                    more,
                    field.key()));
  }

  /**
   * Refuses to count every item once, or to take the stock for unlimited, while an unknown column
   * may hold the counts.
   */
  static void checkCounts(
      Header header,
      boolean ofItems,
      List<Cells> rows,
      Set<Schema.Field> found,
      List<Integer> unknown) {
    Optional<Schema.Field> count =
        header.table().columns().stream()
            .filter(field -> field.type() == Schema.Type.WHOLE)
            .limit(2)
            // Of a bin type's least and most counts, the second is the stock.
            .reduce((first, second) -> ofItems ? first : second);
    if (count.isEmpty() || found.contains(count.get())) {
      return;
    }
    for (int column : unknown) {
      if (mayBeCounts(rows, column)) {
        String key = (ofItems ? "" : header.table().key() + ".") + count.get().key();
        // A number would also ignore that column of the items.
        Object place =
            ofItems || header.cells().isEmpty(column)
                ? column + 1
                : Cells.quoted(header.cells().get(column));
        throw header
            .cells()
            .fault(
                "the unknown %1$s holds whole numbers; give --column %2$s=%3$s if they are the %4$s, or else --ignore %3$s"
                    .formatted(header.name(column), key, place, ofItems ? key : "stock"));
      }
    }
  }

  private static boolean mayBeCounts(List<Cells> rows, int column) {
    int numbers = 0;
    boolean positions = rows.size() > 1;
    for (Cells row : rows) {
      if (!row.isEmpty(column)) {
        BigDecimal number = Numeral.of(row.get(column)).map(Numeral::withPoint).orElse(null);
        if (number == null || number.stripTrailingZeros().scale() > 0) {
          return false;
        }
        positions &= number.compareTo(BigDecimal.valueOf(++numbers)) == 0;
      }
    }
    // 1, 2, 3 in the first column number the rows; elsewhere they may well be counts.
    return numbers > 0 && !(positions && column == 0);
  }
}
