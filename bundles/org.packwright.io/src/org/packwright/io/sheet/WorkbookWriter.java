package org.packwright.io.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.packwright.api.data.InputException;
import org.packwright.io.Csv;
import org.packwright.io.Markup;

/** Writes the plainest xlsx workbook: numbers and texts, no formulas and no styles. */
public final class WorkbookWriter {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final int MOST_ROWS = 1 << 20;
  private static final int EXACT_DIGITS = 15;

  private WorkbookWriter() {}

  /** A workbook with the given rows of texts and {@code BigDecimal}s, by sheet name. */
  public static byte[] of(Map<String, List<List<Object>>> sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder types = new StringBuilder();
    StringBuilder names = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    sheets.forEach((name, rows) -> {
      int number = parts.size() + 1;
      String part = "xl/worksheets/sheet" + number + ".xml";
      parts.put(part, sheet(rows));
      types.append(contentType(part, "worksheet+xml"));
      names.append(
          "<sheet name=\"%s\" sheetId=\"%2$s\" r:id=\"rId%2$s\"/>"
              .formatted(Markup.escape(name), number));
      relations.append(relation(number, "worksheet", part));
    });
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns=\"%s\" xmlns:r=\"%s\"><sheets>%s</sheets></workbook>"
            .formatted(MAIN, RELATIONS, names));
    parts.put("xl/_rels/workbook.xml.rels", relations(relations.toString()));
    parts.put("_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook.xml")));
    parts.put(
        "[Content_Types].xml",
        """
        <Types xmlns="%spackage/2006/content-types"><Default Extension="rels" \
        ContentType="application/vnd.openxmlformats-package.relationships+xml"/>%s%s</Types>\
        """
            .formatted(SCHEMAS, contentType("xl/workbook.xml", "sheet.main+xml"), types));
    return zipped(parts);
  }

  private static String contentType(String part, String type) {
    return "<Override PartName=\"/%s\" ContentType=\"%s%s\"/>".formatted(part, TYPE, type);
  }

  private static String relation(int number, String type, String part) {
    return "<Relationship Id=\"rId%s\" Type=\"%s/%s\" Target=\"/%s\"/>"
        .formatted(number, RELATIONS, type, part);
  }

  private static String relations(String content) {
    return "<Relationships xmlns=\"%spackage/2006/relationships\">%s</Relationships>"
        .formatted(SCHEMAS, content);
  }

  private static String sheet(List<List<Object>> rows) {
    if (rows.size() > MOST_ROWS) {
      throw new InputException("a sheet holds at most " + MOST_ROWS + " rows; write CSV instead");
    }
    StringBuilder xml = new StringBuilder("<worksheet xmlns=\"" + MAIN + "\"><sheetData>");
    int line = 0;
    for (List<Object> row : rows) {
      xml.append("<row r=\"").append(++line).append("\">");
      row.forEach(value -> xml.append(cell(value)));
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  /** A number that a double cannot hold goes in as text, and so stays exact. */
  private static String cell(Object value) {
    if (value instanceof BigDecimal number && number.precision() <= EXACT_DIGITS) {
      return "<c><v>" + number.toPlainString() + "</v></c>";
    }
    String text = Cells.textOf(value);
    // Reading takes one apostrophe off a name that would be a formula, in any kind of table.
    String kept = Csv.unguarded(text).equals(text) ? text : "'" + text;
    return text.isEmpty()
        ? "<c/>"
        : "<c t=\"inlineStr\"><is><t>" + Markup.escape(kept) + "</t></is></c>";
  }

  private static byte[] zipped(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : new TreeMap<>(parts).entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        // A fixed date, so that the same instance gives the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(
            ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + part.getValue())
                .getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
