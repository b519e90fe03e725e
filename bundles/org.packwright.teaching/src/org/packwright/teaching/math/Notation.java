package org.packwright.teaching.math;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.model.Column;
import org.packwright.api.run.NodeDetail;

/** Symbols, sums and patterns as they are written on a sheet. */
public final class Notation {
  private static final int MOST_TERMS = 40;

  private Notation() {}

  static String indexed(String symbol, int index) {
    StringBuilder text = new StringBuilder(symbol);
    Integer.toString(index).chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
    return text.toString();
  }

  /** Terms that each may begin with a minus sign. The middle of a very long sum is left out. */
  static String sum(List<String> terms) {
    List<String> shown =
        terms.size() <= MOST_TERMS
            ? terms
            : Stream.concat(terms.stream().limit(MOST_TERMS - 2), Stream.of("…", terms.getLast()))
                .toList();
    return shown.isEmpty() ? "0" : String.join(" + ", shown).replace("+ −", "− ");
  }

  /** A number that follows an operator. */
  static String operand(String number) {
    return number.startsWith("−") ? "(" + number + ")" : number;
  }

  /** A column's contents, such as "[55, 2 × 18]". */
  public static String pattern(Column column, List<NodeDetail.ItemRow> items) {
    return items.stream()
        .filter(row -> column.countOf(row.item()) > 0)
        .map(row ->
            (column.countOf(row.item()) > 1 ? column.countOf(row.item()) + " × " : "") + row.name())
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** The first few of some texts, and how many more there are. */
  public static String listed(List<String> parts, int most) {
    return String.join(", ", parts.subList(0, Math.min(most, parts.size())))
        + (parts.size() > most ? " and " + (parts.size() - most) + " more" : "");
  }
}
