package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.packwright.tests.files.Readings.assertData;
import static org.packwright.tests.files.Readings.assertMentions;
import static org.packwright.tests.files.Readings.assertRefused;
import static org.packwright.tests.files.Readings.read;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cut list, however it was saved, and what is refused as ambiguous. */
class SavedTableTest {
  private static final String BAR = "capacity=6000";
  private static final String CLEAN = "name,length,qty\nTräger,1587.5,12\npost,900,1200\n";
  private static final String MEANT =
      "{'bins': [{'capacity': [6000]}], 'items': [{'id': 'Träger', 'size': [1587.5], 'count': 12},"
          + " {'id': 'post', 'size': [900], 'count': 1200}]}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "NAME;LENGTH;QTY\r\nTräger;1587,5;12\r\npost;900;1200",
        "Bezeichnung;Länge [mm];Anzahl\nTräger;1.587,50;12\npost;900,00;1.200\n",
        "sep=;\nname;size;demand\nTräger;1587.5;12\npost;900;1 200\n",
        "Quantity\tPart name\tCut length (mm)\n12\tTräger\t1587,5\n1200\tpost\t900\n",
        "\"name\", \"length\", \"qty\"\n\"Träger\", \"1,587.5\", \"12\"\n post , 900 , \"1,200\"\n",
        "Lengths\nJob 12, north wall,\n\n,name,length,qty,\n,Träger,1587.5,12,\n,,,,\n,post,900,1200.0,\n,,,,\n\n",
        "name,length,qty\n-,mm,pcs\nTräger,1587.5,12\nname,length,qty\npost,900,1200\nTotal,,1212\n\nPrinted today\n",
        "# by hand\nname|length|qty\nTräger|1587.5 mm|12\n# more\npost|900mm|1200\n",
        "name    length  qty\nTräger  1587.5  12\npost    900     1200\n",
        "Träger\t1587,5\t12\npost\t900\t1200\n"
      })
  void everyWayOfSavingGivesTheCleanAnswer(String text) {
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
      String meant = text.contains("mm") ? MEANT.replaceFirst("\\{", "{'unit': 'mm', ") : MEANT;
      assertData(meant, read("order", text.getBytes(Charset.forName(encoding)), BAR));
    }
  }

  @Test
  void aCleanFileNeedsNoRemarkAndIsNamedAfterItself() {
    Readings.Read read = read(CLEAN, BAR);
    assertEquals(List.of(), read.notes());
    assertEquals("order.csv", read.instance().name());
    assertEquals(3, read.instance().data().rows("items").getLast().line());
  }

  @Test
  void aLoneColumnKeepsItsDecimalCommas() {
    String meant = "{'bins': [{'capacity': [6000]}], 'items': [{'size': [2.5]}, {'size': [7.25]}]}";
    assertData(meant, read("length\n2,5\n7,25\n", BAR));
    assertData(meant, read("2,5\n7,25\n", BAR, "decimal=comma"));
    assertRefused(() -> read("2,5\n7,25\n", BAR), "line 1", "one number or two");
  }

  @Test
  void aColumnOfSizesIsNotTakenForABenchmark() {
    assertData(
        "{'bins': [{'capacity': [6000]}], 'items': [{'size': [40]}, {'size': [30]}, {'size': [20]}]}",
        read("sizes.txt", "40\n30\n20\n".getBytes(StandardCharsets.UTF_8), BAR));
  }

  @Test
  void anAmbiguousNumberIsRefusedUntilTheMarkIsGiven() {
    String text = "name;length\nrail;900\npost;1,250\n";
    assertRefused(
        () -> read(text, BAR), "order.csv, line 3", "\"1,250\" is ambiguous", "--decimal");
    assertEquals(List.of(new BigDecimal("1250")), sizeOfLast(read(text, BAR, "decimal=point")));
    assertEquals(List.of(new BigDecimal("1.250")), sizeOfLast(read(text, BAR, "decimal=comma")));
  }

  private static List<BigDecimal> sizeOfLast(Readings.Read read) {
    return read.instance().data().rows("items").getLast().numbers("size");
  }

  @Test
  void doubtIsRefusedWithItsLine() {
    assertRefused(() -> read(CLEAN + "rail,12,5,2\n", BAR), "line 4", "4 cells");
    assertRefused(() -> read(CLEAN + "rail,,2\n", BAR), "line 4", "\"length\" is empty");
    assertRefused(() -> read(CLEAN + "rail", BAR), "line 4", "\"length\" is empty");
    assertRefused(
        () -> read(CLEAN + "\"a\nb\",1,1\nrail,long,2\n", BAR),
        "line 6",
        "\"long\" is not a number");
    assertRefused(() -> read(CLEAN + "rail,3,2.5\n", BAR), "line 4", "not a whole number");
    assertRefused(() -> read(CLEAN + "\"rail,3,2\n", BAR), "line 4", "never closed");
    assertRefused(() -> read(CLEAN + "Total,,1300\n", BAR), "line 4", "1300", "1212");
    assertRefused(() -> read("length\n3 m\n40 kg\n", BAR), "line 3", "cannot be converted");
    assertRefused(() -> read("name,length,width\na,1,2\n", BAR), "line 1", "--column size=");
    assertRefused(() -> read("length,length\n1,2\n", BAR), "line 1", "could each be");
    assertRefused(() -> read("1\t900\n2\t700\n", BAR), "line 1", "--column size=");
    assertRefused(() -> read(CLEAN), "--capacity");
    assertRefused(() -> read(CLEAN, "capacity=2,5"), "gives 2 numbers");
    assertRefused(() -> read(" \n", BAR), "empty");
  }

  @Test
  void anUnknownColumnThatMayHoldTheCountsMustBeMappedOrIgnored() {
    String text = "name,length,Bedarf\nTräger,1587.5,12\npost,900,1200\n";
    assertRefused(() -> read(text, BAR), "\"Bedarf\"", "--column count=Bedarf");
    assertData(MEANT, read(text, BAR, "column.count=bedarf"));
    assertData(MEANT, read(text, BAR, "column.qty=3"));
    assertFalse(
        read(text, BAR, "ignore=Bedarf").instance().data().rows("items").getFirst().has("count"));
    assertRefused(() -> read(text, BAR, "column.count=Menge"), "no column \"Menge\"");
    assertRefused(() -> read(text, BAR, "column.colour=3"), "no column \"colour\"");
  }

  @Test
  void whatIsLeftOutOrChangedIsTold() {
    Readings.Read read =
        read("name,length,qty,finish\nrail,1,2,oak\nrail,2,,ash\nrail (2),3,1,\n", BAR);
    assertEquals(
        List.of("rail", "rail (3)", "rail (2)"),
        read.instance().data().rows("items").stream().map(item -> item.text("id")).toList());
    assertMentions(
        read.notes(),
        "order.csv, line 1: the column \"finish\" is left out",
        "line 3: the column \"qty\" is empty",
        "line 3: repeated names");
  }

  @Test
  void aRowPastTheLimitOfColumnsIsRefused() {
    assertRefused(() -> read(CLEAN + ",".repeat(20_000), BAR), "line 4", "limit of 16384 columns");
  }
}
