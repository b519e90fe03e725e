package org.packwright.io.sheet;

import java.util.List;

/**
 * The rows of a text file or of one sheet in a workbook.
 *
 * @param name empty for a text file
 * @param separator {@link #WORKBOOK} where there is none
 */
public record Sheet(String name, char separator, boolean hidden, List<Cells> rows) {
  /** The separator of a workbook's sheet. */
  public static final char WORKBOOK = '\0';
}
