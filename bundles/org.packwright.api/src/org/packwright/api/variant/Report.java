package org.packwright.api.variant;

import java.util.List;

/**
 * A plan in plain text, which front ends lay out for the terminal, CSV or HTML.
 *
 * @param summary a few sentences on the whole
 * @param headings the columns of the table
 * @param rows one cell for each heading
 */
public record Report(List<String> summary, List<String> headings, List<List<String>> rows) {}
