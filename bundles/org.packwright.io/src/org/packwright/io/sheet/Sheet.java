package org.packwright.io.sheet;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The rows of a text file or of one sheet in a workbook.
 *
 * @param name empty for a text file
 * @param separator {@link #WORKBOOK} where there is none
 * @param merged by line, the columns whose cells are part of a merged cell that begins elsewhere.
 *     Those below its beginning repeat its value
 */
public record Sheet(
    String name, char separator, boolean hidden, List<Cells> rows, Map<Integer, BitSet> merged) {
  /** The separator of a workbook's sheet. */
  public static final char WORKBOOK = '\0';

  /** Whether a cell is part of a merged cell that begins elsewhere. */
  public boolean isMerged(int line, int column) {
    BitSet columns = merged.get(line);
    return columns != null && columns.get(column);
  }
}
