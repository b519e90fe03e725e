package org.packwright.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What a workbook's XML says and the library does not pass on: whether its formulas have been
 * worked out, which cells are merged, and which formulas gave a text.
 */
final class WorkbookMarkup {
  private final ZipFile zip;
  private final Map<String, String> sheetParts = new HashMap<>();
  private boolean calculated;
  private boolean recalculatesOnOpening;

  /** The markup of one sheet. Cells are given by row and column from 0. */
  record OfSheet(List<CellRangeAddress> merged, Set<List<Integer>> textResults) {}

  WorkbookMarkup(ZipFile zip) throws IOException {
    this.zip = zip;
    List<String> books = new ArrayList<>();
    scan(
        "_rels/.rels",
        "Relationship",
        xml -> {
          if (attribute(xml, "Type").endsWith("/officeDocument")) {
            books.add(resolve("", attribute(xml, "Target")));
          }
        });
    String book = books.isEmpty() ? "xl/workbook.xml" : books.getFirst();
    String folder = book.substring(0, book.lastIndexOf('/') + 1);
    scan(
        book,
        "calcPr",
        xml -> {
          calculated = true;
          recalculatesOnOpening =
              attribute(xml, "fullCalcOnLoad").matches("1|true")
                  || attribute(xml, "calcCompleted").matches("0|false");
        });
    scan(
        folder + "_rels/" + book.substring(folder.length()) + ".rels",
        "Relationship",
        xml -> sheetParts.put(attribute(xml, "Id"), resolve(folder, attribute(xml, "Target"))));
  }

  private static String resolve(String folder, String target) {
    return target.startsWith("/") ? target.substring(1) : folder + target;
  }

  /** Whether the workbook says that a spreadsheet must work out its formulas on opening it. */
  boolean asksForRecalculation() {
    return recalculatesOnOpening;
  }

  /** Whether it lacks the calculation settings that every spreadsheet saves. */
  boolean wasNeverCalculated() {
    return !calculated;
  }

  /** Reads the sheet with this relationship id. */
  OfSheet ofSheet(String id) throws IOException {
    OfSheet markup = new OfSheet(new ArrayList<>(), new HashSet<>());
    int[] position = {-1, -1};
    scan(
        sheetParts.getOrDefault(id, ""),
        "row|c|mergeCell",
        xml -> {
          String address = attribute(xml, "r");
          switch (xml.getLocalName()) {
            case "row" -> {
              position[0] = address.isEmpty() ? position[0] + 1 : Integer.parseInt(address) - 1;
              position[1] = -1;
            }
            case "c" -> {
              position[1] =
                  address.isEmpty() ? position[1] + 1 : new CellAddress(address).getColumn();
              if (attribute(xml, "t").equals("str")) {
                markup.textResults().add(List.of(position[0], position[1]));
              }
            }
            default -> markup.merged().add(CellRangeAddress.valueOf(attribute(xml, "ref")));
          }
        });
    return markup;
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /**
   * Shows the visitor each element of a part, if it exists, whose name is among those parted by
   * bars.
   */
  private void scan(String part, String elements, Consumer<XMLStreamReader> visitor)
      throws IOException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    List<String> names = List.of(elements.split("\\|", -1));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (InputStream content = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(content);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && names.contains(xml.getLocalName())) {
          visitor.accept(xml);
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }
}
