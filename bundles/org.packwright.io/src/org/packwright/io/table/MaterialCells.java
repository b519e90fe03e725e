package org.packwright.io.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.packwright.io.Csv;
import org.packwright.io.sheet.Cells;
import org.packwright.io.sheet.Numeral;
import org.packwright.io.sheet.PendingFormula;
import org.packwright.io.sheet.Units;

/** The cells that make up the materials of one table's rows. */
final class MaterialCells {
  private static final Set<String> MEASURES =
      Set.of("width", "height", "depth", "thickness", "diameter", "grammage");
  private static final Map<String, String> SAME_KIND =
      Map.of("section", "profile", "species", "material");
  private static final Pattern DIAMETER_SIGN =
      Pattern.compile("(?iu)^(?:[ø⌀∅φ]|dia?\\.?|d)\\s*(?=\\d)");

  private final Block block;
  private final List<Integer> columns;
  private final List<Heading> headings;

  MaterialCells(Block block, List<Integer> columns) {
    this.block = block;
    this.columns = columns.stream().filter(block::isFilled).toList();
    headings = this.columns.stream().map(block.header()::heading).toList();
  }

  Block block() {
    return block;
  }

  /** The columns that hold anything. Parts are counted in their order. */
  List<Integer> columns() {
    return columns;
  }

  String word(int part) {
    return headings.get(part).word();
  }

  /** What a part is about, such as the profile or the thickness. */
  String kind(int part) {
    List<String> words = headings.get(part).wordsWithout(Qualifiers.OF_MATERIAL);
    return words.isEmpty() ? "profile" : SAME_KIND.getOrDefault(words.getLast(), words.getLast());
  }

  /** A row's cells. */
  List<String> parts(Cells row) {
    List<String> parts = new ArrayList<>(columns.size());
    for (int column : columns) {
      if (row.get(column) instanceof PendingFormula formula) {
        throw row.fault(block.header().name(column) + ": " + formula.problem());
      }
      parts.add(Csv.unguarded(row.text(column)));
    }
    return parts;
  }

  /** The units in which a measure is stated, in its heading or its cells. */
  Stream<String> units(int part) {
    return Stream.concat(
            Stream.of(headings.get(part).unit()),
            block
                .cells(columns.get(part))
                .distinct()
                .flatMap(cell -> measure(part, Cells.textOf(cell)).stream())
                .map(Numeral::unit))
        .filter(Units::isLength);
  }

  private Optional<Numeral> measure(int part, String text) {
    return MEASURES.contains(kind(part))
        ? Numeral.of(DIAMETER_SIGN.matcher(text).replaceFirst(""))
            .filter(numeral -> numeral.unit().isEmpty() || Units.isLength(numeral.unit()))
        : Optional.empty();
  }

  /**
   * A cell without what varies with the typist: case, spaces, and the notation of a number.
   *
   * @param inMillimetres whether measures come in several units, and so must be converted
   */
  String key(int part, String text, boolean inMillimetres) {
    return measure(part, text)
        .map(numeral -> {
          String unit = numeral.unit().isEmpty() ? headings.get(part).unit() : numeral.unit();
          BigDecimal factor =
              inMillimetres && Units.isLength(unit)
                  ? Units.factor(unit, "mm").orElseThrow()
                  : BigDecimal.ONE;
          return Units.scaled(numeral.roughly(), factor).toPlainString();
        })
        .orElseGet(() -> key(text));
  }

  static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<=\\d),(?=\\d)", ".")
        .replaceAll("[×*]", "x")
        .replaceAll("[ø⌀∅φ]", "ø")
        .replaceAll("[\\s,]|(?<=\\d) ?mm\\b", "");
  }

  /** A material's name: its cells, with the measures of a section as in "Ash, 70 × 45". */
  String name(List<String> parts) {
    StringBuilder name = new StringBuilder();
    boolean afterMeasure = false;
    for (int part = 0; part < parts.size(); part++) {
      String text = parts.get(part);
      if (!text.isEmpty()) {
        boolean measure = measure(part, text).isPresent();
        boolean diameter =
            measure && kind(part).equals("diameter") && Character.isDigit(text.charAt(0));
        name.append(name.isEmpty() ? "" : measure && afterMeasure && !diameter ? " × " : ", ")
            .append(diameter ? "Ø" : "")
            .append(text);
        afterMeasure = measure;
      }
    }
    return name.toString();
  }
}
