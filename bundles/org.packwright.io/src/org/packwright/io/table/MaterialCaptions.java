package org.packwright.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Cells;

/** Rows such as "Material: oak", which give the material of the rows below them. */
final class MaterialCaptions {
  private MaterialCaptions() {}

  /** What a row states, if it is such a caption. */
  static Optional<LabelledValue> of(Cells row, Vocabulary vocabulary) {
    return LabelledValue.in(row).stream()
        .filter(pair -> pair.fills(row) && vocabulary.namesMaterial(pair.heading()))
        .findFirst();
  }

  /**
   * A block with a column for each label that stands above it or between its rows.
   *
   * @param above the rows above its headings
   */
  static Block asColumns(Block block, List<Cells> above, Vocabulary vocabulary) {
    Schema.Field material = Conventions.material(block.table()).orElse(null);
    List<Cells> captions =
        Stream.concat(above.stream(), block.rows().stream().filter(MaterialCaptions::mayBeCaption))
            .filter(row -> of(row, vocabulary).isPresent())
            .toList();
    if (material == null || captions.isEmpty()) {
      return block;
    }
    Header header = block.header();
    int width = block.width();
    Map<String, Integer> columns = new LinkedHashMap<>();
    Map<Integer, Object> current = new HashMap<>();
    Set<Cells> captionRows = new HashSet<>(captions);
    List<Cells> rows = new ArrayList<>();
    for (Cells row :
        Stream.concat(above.stream().filter(captionRows::contains), block.rows().stream())
            .toList()) {
      if (captionRows.contains(row)) {
        LabelledValue caption = of(row, vocabulary).orElseThrow();
        int column = columns.computeIfAbsent(caption.heading().word(), _ -> width + columns.size());
        header =
            header
                .withHeading(column, caption.label().replace(":", "").strip())
                .moving(column, material, Header.Claim.OWN_NAME);
        current.put(column, caption.value());
      } else {
        Cells filled = row;
        // Footers and notes stay what they are.
        for (Map.Entry<Integer, Object> cell :
            row.hasNumber() ? current.entrySet() : Set.<Map.Entry<Integer, Object>>of()) {
          filled = filled.with(cell.getKey(), cell.getValue());
        }
        rows.add(filled);
      }
    }
    return block.as(header).with(rows);
  }

  /**
   * Among the rows of a table, only a colon tells a caption from an item that is called "Profile".
   */
  private static boolean mayBeCaption(Cells row) {
    for (Object cell : row.values()) {
      if (!"".equals(cell)) {
        return cell instanceof String text && text.indexOf(':') > 0;
      }
    }
    return false;
  }
}
