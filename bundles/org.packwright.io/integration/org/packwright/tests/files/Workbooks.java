package org.packwright.tests.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks laid out as Excel does it, with shared strings and styles, unlike our own writer's. */
final class Workbooks {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final List<String> strings = new ArrayList<>();
  private final Map<String, String> parts = new TreeMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();

  /**
   * Adds a sheet, hidden if its name starts with a dot. A row's cells are parted by bars; one that
   * starts with a digit is a number, and one that starts with {@code <} is XML as it stands.
   */
  Workbooks sheet(String name, String... rows) {
    int number = parts.size() + 1;
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int line = 1; line <= rows.length; line++) {
      if (!rows[line - 1].isEmpty()) {
        xml.append("<row r='").append(line).append("'>");
        Stream.of(rows[line - 1].split("\\|", -1)).map(this::cell).forEach(xml::append);
        xml.append("</row>");
      }
    }
    parts.put("xl/worksheets/sheet" + number + ".xml", xml + "</sheetData></worksheet>");
    sheets.append(
        "<sheet name='%s' r:id='r%s' state='%s'/>"
            .formatted(name, number, name.startsWith(".") ? "hidden" : "visible"));
    relations.append(
        "<Relationship Id='r%1$s' Target='worksheets/sheet%1$s.xml'/>".formatted(number));
    return this;
  }

  /** Merges ranges such as {@code C2:C4} in the last sheet. */
  Workbooks merging(String... ranges) {
    String merged =
        Stream.of(ranges)
            .map(range -> "<mergeCell ref='" + range + "'/>")
            .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>"));
    parts.computeIfPresent(
        "xl/worksheets/sheet" + parts.size() + ".xml",
        (_, xml) -> xml.replace("</sheetData>", "</sheetData>" + merged));
    return this;
  }

  private String cell(String text) {
    if (text.startsWith("<")) {
      return text;
    }
    if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
      return "<c><v>" + text + "</v></c>";
    }
    strings.add("<si><t>" + text + "</t></si>");
    return "<c t='s'><v>" + (strings.size() - 1) + "</v></c>";
  }

  byte[] bytes() {
    return bytes(UnaryOperator.identity(), 0);
  }

  /** With each part's XML changed, and with one more part of so many megabytes of zeros. */
  byte[] bytes(UnaryOperator<String> change, int megabytes) {
    Map<String, String> all = new TreeMap<>(parts);
    all.put("xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
    all.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='170' formatCode='[$-411]ggge&quot;年&quot;'/></numFmts><cellXfs><xf numFmtId='4'/><xf numFmtId='16'/><xf numFmtId='56'/><xf numFmtId='170'/></cellXfs></styleSheet>");
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + sheets
            + "</sheets><calcPr/></workbook>");
    all.put(
        "[Content_Types].xml",
        """
        <Types><Override PartName='/xl/sharedStrings.xml' ContentType='%1$ssharedStrings+xml'/>
        <Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>\
        """
            .formatted(TYPE));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (var part : all.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(change.apply(part.getValue()).getBytes(StandardCharsets.UTF_8));
      }
      zip.putNextEntry(new ZipEntry("padding"));
      for (int i = 0; i < megabytes; i++) {
        zip.write(new byte[1 << 20]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
