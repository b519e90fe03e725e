package org.packwright.bench;

import java.util.List;
import java.util.Set;

/**
 * A table of a campaign's report.
 *
 * @param file the name of its CSV file
 * @param textColumns the headings of the columns that hold words rather than figures
 * @param method how to read it
 */
record Table(
    String title,
    String file,
    List<String> headings,
    Set<String> textColumns,
    List<List<String>> rows,
    String method) {}
