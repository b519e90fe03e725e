package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Units;

/**
 * A value with its label: in two cells, perhaps with its unit in a third, or in one as {@code Kerf:
 * 4} or {@code Kerf 4 mm}.
 *
 * @param first the column of the label
 * @param last that of the value or its unit
 */
record LabelledValue(String label, Object value, String unit, int first, int last) {
  private static final Pattern IN_ONE_CELL =
      Pattern.compile("#? *+([^:=]{1,60}+(?=[:=])|\\D{1,60}(?= \\d))[:= ] *+(.+)");

  /** The labelled values of a row, from the left. */
  static List<LabelledValue> in(Cells row) {
    List<LabelledValue> found = new ArrayList<>();
    int[] filled = row.filled();
    for (int k = 0; k < filled.length; k++) {
      if (row.isNumeric(filled[k])) {
        continue;
      }
      String text = row.text(filled[k]);
      Matcher pair = IN_ONE_CELL.matcher(text);
      boolean valueFollows =
          k + 1 < filled.length
              && (row.isNumeric(filled[k + 1])
                  || (filled.length == 2 && !pair.matches())
                  || text.endsWith(":"));
      if (valueFollows) {
        int first = filled[k++];
        Optional<String> unit =
            k + 1 < filled.length
                ? Units.symbol(row.text(filled[k + 1]).replaceAll("[()\\[\\]]", ""))
                : Optional.empty();
        Object value = row.get(filled[k]);
        k += unit.isPresent() ? 1 : 0;
        found.add(
            new LabelledValue(text, value, unit.orElse(Heading.of(text).unit()), first, filled[k]));
      } else if (pair.matches()) {
        found.add(
            new LabelledValue(
                pair.group(1),
                pair.group(2),
                Heading.of(pair.group(1)).unit(),
                filled[k],
                filled[k]));
      }
    }
    return found;
  }

  Heading heading() {
    return Heading.of(label);
  }

  boolean isNumeric() {
    return new Cells(0, List.of(value), false).hasNumber();
  }

  /** Whether the row holds nothing else. */
  boolean fills(Cells row) {
    return first == row.filled()[0] && last == row.values().size() - 1;
  }
}
