package org.packwright.io;

import java.util.Map;
import java.util.TreeMap;
import org.packwright.api.variant.Format;

/** The names in {@link Format.Source#options} that Packwright's own readers understand. */
public final class ReadOption {
  /** The id of the format, where the content does not tell. */
  public static final String FORMAT = "format";

  /** The id of the variant, where a table's columns do not tell. */
  public static final String PROBLEM = "problem";

  /** The one bin for a list of items: a number for each dimension, separated by commas. */
  public static final String CAPACITY = "capacity";

  /** The sheet or the file that lists the bins. */
  public static final String BINS = "bins";

  /** The sheet that lists the items. */
  public static final String SHEET = "sheet";

  /** The code page of a text that is neither UTF-8, UTF-16 nor Windows-1252. */
  public static final String ENCODING = "encoding";

  /** The decimal mark: {@code point} or {@code comma}. */
  public static final String DECIMAL = "decimal";

  /** The headings, separated by commas, of columns to leave out. */
  public static final String IGNORE = "ignore";

  /** Followed by a column's key: its heading or its number from 1, or several with commas. */
  public static final String COLUMN = "column.";

  /** Followed by the key of one of the variant's single values: that value. */
  public static final String VALUE = "value.";

  /** With {@code true}, a table may lack its bins and single values, for an editor to add. */
  public static final String PARTIAL = "partial";

  private ReadOption() {}

  /** The options whose names start with a prefix, by the rest of their names. */
  public static Map<String, String> under(String prefix, Map<String, String> options) {
    Map<String, String> found = new TreeMap<>();
    options.forEach((name, value) -> {
      if (name.startsWith(prefix)) {
        found.put(name.substring(prefix.length()), value);
      }
    });
    return found;
  }
}
