package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.packwright.tests.files.Readings.assertData;
import static org.packwright.tests.files.Readings.assertRefused;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static final String BAR = "capacity=60";

  private static Readings.Read read(Workbooks book, String... options) {
    return Readings.read("order.xlsx", book.bytes(), options);
  }

  private static Workbooks withLength(String cell) {
    return new Workbooks().sheet("List", "Cut list", "", "name|length", "rail|" + cell);
  }

  @Test
  void numbersAreAsTheUserSeesThem() {
    String meant = "{'items': [{'id': 'rail', 'size': [1.25]}], 'bins': [{'capacity': [60]}]}";
    assertData(meant, read(withLength("1.2500000000000002"), BAR));
    assertData(meant, read(withLength("<c s='0'><v>1.250</v></c>"), BAR));
    assertData(meant, read(withLength("<c><f>5/4</f><v>1.25</v></c>"), BAR));
    assertData(meant, read(withLength("<c t='inlineStr'><is><t>1,25</t></is></c>"), BAR));
  }

  @Test
  void datesErrorsAndUnsavedFormulasAreNoSizes() {
    assertRefused(
        () -> read(withLength("<c s='1'><v>45413</v></c>"), BAR),
        "line 4",
        "sheet \"List\"",
        "date");
    assertRefused(() -> read(withLength("<c t='e'><v>#DIV/0!</v></c>"), BAR), "line 4", "#DIV/0!");
    assertRefused(() -> read(withLength("<c><f>5/4</f><v></v></c>"), BAR), "line 4", "formula");
  }

  @Test
  void eastAsianDatesAreNoSizes() {
    assertRefused(() -> read(withLength("<c s='2'><v>45413</v></c>"), BAR), "line 4", "date");
    assertRefused(() -> read(withLength("<c s='3'><v>45413</v></c>"), BAR), "line 4", "date");
  }

  @Test
  void aZeroIsNoValueWhereTheWorkbookAwaitsRecalculation() {
    Workbooks book =
        new Workbooks()
            .sheet(
                "List",
                "length|qty",
                "12|<c><f>1+2</f><v>3</v></c>",
                "9|<c><f>B2-3</f><v>0</v></c>");
    assertEquals("3|0", Readings.column(read(book, BAR), "items", "count"));
    for (String settings : List.of("<calcPr fullCalcOnLoad='1'/>", "")) {
      byte[] bytes = book.bytes(xml -> xml.replace("<calcPr/>", settings), 0);
      assertRefused(
          () -> Readings.read("order.xlsx", bytes, BAR), "line 3", "\"=B2-3\" is a formula");
    }
    assertRefused(
        () -> read(new Workbooks().sheet("List", "Kerf|<c><f>1+2</f></c>", "length", "9"), BAR),
        "line 1",
        "formula");
    assertRefused(
        () -> read(new Workbooks().sheet("List", "length|material", "9|<c><f>Z1</f></c>"), BAR),
        "line 2",
        "formula");
  }

  @Test
  void subtractionLeavesNoNoiseAndSavedEmptyTextsAreEmpty() {
    String blank = "<c t='str'><f>Other!A1</f><v></v></c>";
    Workbooks book =
        new Workbooks()
            .sheet(
                "List",
                "length|qty",
                "<c><f>8192.2-8180.2</f><v>12.000000000000909</v></c>|5",
                blank + "|" + blank);
    assertData(
        "{'items': [{'size': [12], 'count': 5}], 'bins': [{'capacity': [60]}]}", read(book, BAR));
  }

  @Test
  void aMergedCellHoldsForEachRowThatItSpans() {
    Readings.Read read =
        read(
            new Workbooks()
                .sheet(
                    "List",
                    "material|length|qty|note",
                    "oak|12|4|",
                    "|11||",
                    "ash|10|2|sand",
                    "|||oil")
                .merging("A2:A3", "C2:C3", "A4:A5", "B4:B5", "C4:C5"),
            BAR);
    assertEquals("oak|oak|ash", Readings.column(read, "items", "material"));
    assertEquals("4|4|2", Readings.column(read, "items", "count"));
    Readings.assertMentions(read.notes(), "order.xlsx, line 3: sheet \"List\": a merged cell");
  }

  @Test
  void mergedHeadingsAreReadOrRefused() {
    Workbooks twoRows =
        new Workbooks()
            .sheet("List", "name|length|section||qty", "||width|thickness|", "a|12|9|2|3")
            .merging("A1:A2", "B1:B2", "C1:D1", "E1:E2");
    assertData(
        "{'items': [{'id': 'a', 'size': [12], 'count': 3, 'material': '9 × 2'}], 'bins': [{'capacity': [60]}]}",
        read(twoRows, BAR));
    assertRefused(
        () -> read(new Workbooks().sheet("List", "length||qty", "4|6|2").merging("A1:B1"), BAR),
        "line 1",
        "merged");
  }

  @Test
  void escapedCharactersLeaveTheNames() {
    assertEquals(
        "top\nrail|_x0041_",
        Readings.column(
            read(
                new Workbooks()
                    .sheet("List", "name|length", "top_x000D_\nrail|1", "_x005F_x0041_|2"),
                BAR),
            "items",
            "id"));
    assertEquals(
        "rail", Readings.column(Readings.read("name,length\nrail_x000D_,1\n", BAR), "items", "id"));
  }

  @Test
  void sheetsAreToldByNameOrHeadingsOrChosen() {
    String meant =
        "{'items': [{'size': [12], 'count': 5}], 'bins': [{'capacity': [60], 'max': 2}]}";
    assertData(
        meant,
        read(
            new Workbooks()
                .sheet("Read me", "Fill in the list")
                .sheet("Stock", "length|qty", "60|2")
                .sheet(".old", "length|qty", "1|1")
                .sheet("Job", "length|qty", "12|5")));
    Workbooks unnamed =
        new Workbooks().sheet("A", "length|qty", "60|2").sheet("B", "length|qty", "12|5");
    assertRefused(() -> read(unnamed), "sheet \"A\"", "sheet \"B\"", "--sheet");
    assertData(meant, read(unnamed, "bins=a"));
    assertData(
        "{'items': [{'size': [12], 'count': 5}], 'bins': [{'capacity': [60]}]}",
        read(unnamed, "sheet=B", BAR));
    assertRefused(() -> read(unnamed, "sheet=C"), "no sheet \"C\"");
  }

  @Test
  void aSheetDescribesTheTruck() {
    assertData(
        "{'truck': {'weight': 900, 'pallets': 9}, 'products': [{'category': 'cooled', 'pallets': 2, 'palletWeight': 50}]}",
        read(
            new Workbooks()
                .sheet("Order", "category|pallets|pallet weight", "cooled|2|50")
                .sheet("Truck", "weight|900", "pallets|9")));
  }

  @Test
  void anInflatingWorkbookIsRefusedEvenIfItUnderstatesItsSize() {
    byte[] bytes = withLength("1").bytes(UnaryOperator.identity(), 257);
    assertRefused(() -> Readings.read("a.xlsx", bytes, BAR), "limit of 256 MB");
    int directoryEntry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    int sizeOffset = 24;
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directoryEntry + sizeOffset, 10);
    assertRefused(() -> Readings.read("a.xlsx", bytes, BAR), "limit of 256 MB");
  }

  @Test
  void aFarCellAndDamageAreRefused() {
    assertRefused(
        () -> read(withLength("<c r='ZZZZZZ4'><v>1</v></c>"), BAR), "limit of 16384 columns");
    assertRefused(
        () -> Readings.read("a.xlsx", Arrays.copyOf(withLength("1").bytes(), 300), BAR), "damaged");
  }
}
