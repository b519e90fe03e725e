package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.packwright.tests.files.Readings.assertMentions;
import static org.packwright.tests.files.Readings.assertRefused;
import static org.packwright.tests.files.Readings.column;
import static org.packwright.tests.files.Readings.read;
import static org.packwright.tests.files.Readings.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.api.data.Fields;

/** Rows and columns that look like something they are not, and the advice on them. */
class MisreadsTest {
  private static final String BAR = "capacity=6000";
  private static final String ITEMS = "Name,Length,Qty\nrail,900,4\npost,700,3\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,1600,7\n",
        "Summe:,,7\n",
        "Grand total,5700,7\n",
        ",1600,7\n",
        ",,7\n",
        "Subtotal,,7\nTotal,,7\n",
        "Total pieces,,7\nTotal length,5700,\n",
        "Oak total,5700,7\n"
      })
  void aTotalIsNeitherAnItemNorABinType(String total) {
    assertEquals("rail|post", column(read(ITEMS + total, BAR), "items", "id"));
    assertEquals("rail|post", column(read("Length\n9\n\nStock\n" + ITEMS + total), "bins", "id"));
  }

  @Test
  void subtotalsAreToldFromItemsOfThatName() {
    Readings.Read read =
        read(
            ITEMS
                + "Subtotal,1600,7\ncap,50,2\nTotal station pole,400,1\nSubtotal,450,3\nTotal,2050,10\n",
            BAR);
    assertEquals("rail|post|cap|Total station pole", column(read, "items", "id"));
    assertMentions(read.notes(), "line 4: this total", "line 7: this total", "line 8: this total");
    assertEquals(
        "rail|post",
        column(read(ITEMS.replace("Qty\n", "Qty\nTotal,1600,7\n"), BAR), "items", "id"));
    assertEquals(
        "1000|2000|3000", column(read("Length\n1000\n2000\n3000\n", BAR), "items", "size"));
  }

  @Test
  void ofTwoQuantitiesTheOrderIsTakenOrAskedFor() {
    Readings.Read range = read("Width,Max qty,Min qty\n500,12,10\n", BAR);
    assertEquals("10", column(range, "items", "count"));
    assertMentions(range.notes(), "--column count=\"Max qty\"");
    assertEquals(
        "10", column(read("Width,Maximum quantity,Qty\n500,12,10\n", BAR), "items", "count"));
    assertRefused(
        () -> read("Width,Max qty,Ordered\n500,12,10\n", BAR),
        "--column count=Ordered or --column count=\"Max qty\"");
    assertRefused(
        () -> read("Width,Qty,Total qty\n500,2,10\n", BAR),
        "--column count=\"Total qty\" or --column count=Qty");
    assertMentions(
        read("Width,Qty,Qty per frame\n500,10,2\n", BAR).notes(),
        "--column count=\"Qty per frame\"");
  }

  @Test
  void adviceListsEveryCandidateTheLikeliestFirst() {
    assertRefused(
        () -> read("Shape code,No. in each,Total no.,Length\n51,4,8,900\n", BAR),
        "give --column count=\"Total no.\" or --column count=\"No. in each\" or");
    assertRefused(
        () -> read("Bolt,Quanity,Length,Holes\n16,40,900,2\n10,30,700,3\n", BAR),
        "--column count=Quanity or --column count=Holes or --column count=Bolt");
    assertRefused(
        () -> read("Name,Qty,Holes,Lenght,Total mm\na,2,3,900,1800\n", BAR),
        "--column size=Lenght or --column size=Holes or --column size=\"Total mm\"");
    assertRefused(
        () -> read("Size,Length,Qty\n12,900,1\n16,700,1\n", BAR),
        "--column size=Length or --column size=Size",
        "--column material=Size");
    assertRefused(
        () -> read("Name,CPU,RAM,Qty\na,2,8,1\n", "capacity=16,64"),
        "--column size=CPU,RAM if each is a dimension");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Stock length,6000\nKerf,3\nEnd trim,10\nMax cuts,4\n\n" + ITEMS,
        "Bar length:,6000,mm\nBlade thickness: 3\nTrim,10,each end\nMost pieces = 4\n" + ITEMS,
        "Job 7,Stock length,6000,Kerf of the saw,3\nTrim allowance,10,Max items,4\n" + ITEMS,
        "Name,Length,Qty,,Stock length,6000\nrail,900,4,,Kerf,3\npost,700,3,,End trim,10\n,,,,Max pieces,4\n",
        ITEMS + "\nStock length,6000\nKerf,3\nTrim,10\nMax cuts,4\n",
        "Kerf,3\n" + ITEMS + "\nStock\nLength,Trim,Max cuts\n6000,10,4\n"
      })
  void settingsAreFoundWhereverTheyStand(String text) {
    Fields data = read(text).instance().data();
    assertEquals(
        Readings.canonical(Fields.of("capacity", List.of(6000), "trim", 10, "maxItems", 4)),
        Readings.canonical(data.rows("bins").getFirst()));
    assertEquals(3, data.whole("kerf"));
    assertEquals(2, data.rows("items").size());
  }

  @Test
  void aSettingThatCannotBeTakenIsNotPassedOver() {
    assertMentions(
        read("Clamp zone,80\n" + ITEMS, BAR).notes(),
        "line 1: \"Clamp zone 80\" stands above",
        "End trim");
    assertRefused(() -> read("Left trim,10\n" + ITEMS, BAR), "line 1", "each of the two ends");
    assertMentions(
        read("sizes.txt", "Kerf: 3\n2\n100\n40\n30\n".getBytes(StandardCharsets.UTF_8)).notes(),
        "sizes.txt, line 1",
        "--kerf");
  }

  @Test
  void columnsGivenByNumberDoNotMakeTheFirstRowAHeader() {
    assertEquals(
        "900|700",
        column(
            read("rail,900,4\npost,700,3\n", BAR, "column.id=1", "column.size=2", "column.count=3"),
            "items",
            "size"));
    assertEquals(
        "900|700",
        column(read("4,900\n3,700\n", BAR, "column.size=2", "column.count=1"), "items", "size"));
  }

  @Test
  void theStockGoesByLooserNamesWhereNothingElseGivesIt() {
    assertEquals("6000", column(read("Stock,6000\n" + ITEMS), "bins", "capacity"));
    assertEquals("1250", column(read("Width,Rolls,Coil width\n300,2,1250\n"), "bins", "capacity"));
    assertRefused(() -> read("Length,Qty,Stock\n300,2,14\n"), "lists only items");
    assertEquals("4", column(read("Max. pieces per bar,4\n" + ITEMS, BAR), "bins", "maxItems"));
  }

  @Test
  void aPieceCalledTrimIsNoSetting() {
    assertEquals("Trim|Casing", column(read("Trim,96\nCasing,84\n", BAR), "items", "id"));
    assertEquals(
        "Casing|Trim", column(read("Name,Length\nCasing,84\n\nTrim,96\n", BAR), "items", "id"));
  }

  @Test
  void optionsReplaceTheFilesSettingsForAllBins() {
    Readings.Read read =
        read(
            "Trim,5\n" + ITEMS + "\nStock\nLength,Trim,Available\n6000,10,unlimited\n4000,,2\n",
            "value.maxItems=3");
    assertEquals("10|5", column(read, "bins", "trim"));
    assertEquals("3|3", column(read, "bins", "maxItems"));
    assertEquals("-|2", column(read, "bins", "max"));
    assertEquals(
        "0|0",
        column(
            read(ITEMS + "\nStock\nLength,Trim\n6000,10\n4000,\n", "value.trim=0"),
            "bins",
            "trim"));
  }

  @Test
  void sharedColumnsAreDimensionsButLabelsAreNot() {
    Readings.Read read =
        read(
            "Job,Name,Cores,Memory (MB),Qty\n7,web,2,4000,3\n\nBins\nJob,Server,Memory (GB),Cores,Qty\n7,big,64,16,9\n");
    assertEquals("16 64000", column(read, "bins", "capacity"));
    assertEquals("2 4000", column(read, "items", "size"));
    assertEquals(
        "900 2",
        column(
            read("Length,Slots,Qty\n900,2,1\n\nBins\nLength,Slots,Qty\n6000,5,9\n"),
            "items",
            "size"));
    assertEquals(
        "900|800",
        column(
            read(
                "Length,Coil,Qty\n900,16,1\n800,18,1\n\nBins\nLength,Coil,Qty\n6000,16,9\n6000,18,9\n"),
            "items",
            "size"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "120 250 310\n480 95\n",
        "120, 250, 310, 480, 95\n",
        "Shed\n120;250;310\n480;95\n",
        "Lengths\n120 250\n310 480 95\n",
        "120,250,310\n480,95\n"
      })
  void bareLengthsMayStandSeveralToALine(String text) {
    assertEquals("120|250|310|480|95", column(read(text, BAR), "items", "size"));
  }

  @Test
  void columnsOfDifferentThingsAreNoBareLengths() {
    assertEquals("3|5", column(read("2400 3\n1200 5\n", BAR), "items", "count"));
    assertRefused(
        () -> read("2400\t90\t4\n1800\t70\t2\n", BAR), "--column size=1", "--column size=all");
    assertEquals(
        "24|9|18|7", column(read("24\t9\n18\t7\n", BAR, "column.size=all"), "items", "size"));
    assertEquals(
        "88.5|62|14", column(read("7' 4 1/2\", 5'-2\", 14\"\n", "capacity=96"), "items", "size"));
  }

  @Test
  void remarksNameTheFileAndLineThatTheyAreAbout(@TempDir Path folder) {
    Path stock =
        write(
            folder,
            "yard.csv",
            "Counted on 3 May\nName,Length,Price,Shelf\nbar,6000,9,top\nend,900,,\n");
    Path items = write(folder, "list.csv", "\n" + ITEMS.replace("3\n", "\n"));
    assertEquals(
        List.of(stock + ", line 1", stock + ", line 2", items + ", line 4", stock + ", line 4"),
        read(items, "bins=" + stock).notes().stream()
            .map(note -> note.substring(0, note.indexOf(": ")))
            .toList());
  }

  @Test
  void aTableWithoutRowsGetsARemark() {
    assertMentions(read("Name,Length,Qty\n", BAR).notes(), "line 1", "no rows");
    assertMentions(read(ITEMS + "\nType,Capacity,Price\n", BAR).notes(), "line 5", "no rows");
    assertMentions(read("{\"items\": []}", BAR).notes(), "no rows");
    assertRefused(() -> read(ITEMS + "\nStock\nName,Length\n"), "the table of bins has no rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mark", "Member", "Piece mark", "Pos.", "Repère"})
  void marksServeAsNames(String heading) {
    assertEquals("B7", column(read(heading + ",Length\nB7,900\n", BAR), "items", "id"));
  }

  @Test
  void unpricedStockOfSeveralLengthsPointsToTheLeastMaterial() {
    String stock = ITEMS + "\nStock\nLength\n6000\n3000\n";
    assertMentions(read(stock).notes(), "fewest bins", "--minimize material");
    assertEquals(List.of(), read(stock, "value.minimize=cost").notes());
    assertEquals(List.of(), read(ITEMS + "\nStock\nLength,Price\n6000,2\n3000,1\n").notes());
  }
}
