package org.packwright.tests.files;

import static org.packwright.tests.files.Readings.assertData;
import static org.packwright.tests.files.Readings.assertRefused;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
