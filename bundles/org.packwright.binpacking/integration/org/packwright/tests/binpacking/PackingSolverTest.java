package org.packwright.tests.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.packwright.tests.files.Readings.assertData;
import static org.packwright.tests.files.Readings.assertRefused;
import static org.packwright.tests.files.Readings.read;
import static org.packwright.tests.files.Readings.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.tests.files.Readings;

class PackingSolverTest {
  private static final String ITEMS = "ID,X,COPIES,NESTING_LENGTH\n0,24,8,-4\n";
  private static final String BINS = "ID,X,COST,COPIES\n0,69,-1,-1\n1,70,35,2\n";
  private static final String MEANT =
      "{'kerf': 4, 'items': [{'id': '0', 'size': [24], 'count': 8}],"
          + " 'bins': [{'id': '0', 'capacity': [69], 'cost': 69}, {'id': '1', 'capacity': [70], 'cost': 35, 'max': 2}]}";

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private Readings.Read pair(String items, String bins, String objective) {
    write(folder, "a_parameters.csv", "NAME,VALUE\nobjective," + objective + "\n");
    write(folder, "a_bins.csv", bins);
    return read(write(folder, "a_items.csv", items));
  }

  @Test
  void eitherFileOpensThePairHoweverItWasSaved() {
    assertData(MEANT, pair(ITEMS, BINS, "variable-sized-bin-packing"));
    assertData(MEANT, read(folder.resolve("a_bins.csv")));
    assertData(
        MEANT,
        pair(
            "Order 7\r\n" + ITEMS.replace(',', ';') + ";;;\r\n",
            BINS.toLowerCase(Locale.ROOT),
            "variable-sized-bin-packing"));
  }

  @Test
  void weightIsASecondDimensionAndKnapsackMakesItemsOptional() {
    assertData(
        "{'items': [{'size': [5, 2], 'count': 1}], 'bins': [{'capacity': [9, 3], 'max': 1}]}",
        pair("X,WEIGHT\n5,2\n", "X,MAXIMUM_WEIGHT\n9,3\n", "bin-packing"));
    assertData(
        "{'items': [{'size': [5], 'count': 1, 'optional': true, 'profit': 7}], 'bins': [{'capacity': [9], 'cost': 0, 'max': 1}]}",
        pair("X,PROFIT\n5,7\n", "X\n9\n", "knapsack"));
  }

  @Test
  void aPairHasTheToleranceOfAnyTable() {
    Readings.Read read =
        pair(
            "# order 7\nID;X;COPIES;NESTING_LENGTH;NOTE\n0;24,0;8;-4;rush\nTotal;;8\n\nPrinted on Monday\n",
            "ID,X,COST,COPIES\n0,69,,-1\nID,X,COST,COPIES\n1,70,35,2\nTOTAL,139,35,1\n",
            "VBPP");
    assertData(MEANT, read);
    Readings.assertMentions(
        read.notes(), "a_items.csv, line 2: the column \"NOTE\"", "a_bins.csv, line 5: this total");
    assertEquals(
        "690|700",
        Readings.column(pair("X (mm)\n5\n", "X (cm)\n69\n70\n", "Default"), "bins", "cost"));
  }

  @Test
  void objectivesGoByAllTheirNames() {
    String one = "{'items': [{'size': [5], 'count': 1}], 'bins': [{'capacity': [9], 'max': 1}]}";
    for (String name : List.of("BPP", "BinPacking", "bin-packing", "default")) {
      assertData(one, pair("X\n5\n", "X\n9\n", name));
    }
    for (String name : List.of("BPPL", "BinPackingWithLeftovers", "bin-packing-with-leftovers")) {
      assertData(
          one.replace("{'items'", "{'then': 'longest-offcut', 'items'"),
          pair("X\n5\n", "X\n9\n", name));
    }
    assertData(MEANT, pair(ITEMS, BINS, "VariableSizedBinPacking"));
  }

  @Test
  void anyNumberOfAnItemIsAsManyAsFit() {
    assertEquals(
        "8",
        Readings.column(
            pair("X,COPIES\n5,-1\n", "X,COPIES\n11,3\n14,1\n", "KP"), "items", "count"));
    assertRefused(
        () -> pair("X,COPIES\n5,-1\n", "X\n9\n", "BPP"),
        "a_items.csv, line 2",
        "needs the objective knapsack");
  }

  @Test
  void whatCannotBeHonouredIsRefusedByName() {
    String usual = "variable-sized-bin-packing";
    assertRefused(
        () -> pair("X,MAXIMUM_STACKABILITY\n5,2\n", BINS, usual),
        "a_items.csv, line 1",
        "MAXIMUM_STACKABILITY");
    assertRefused(
        () -> pair(ITEMS, "X,LEFT_TRIM\n5,2\n", usual), "a_bins.csv, line 1", "LEFT_TRIM");
    assertRefused(() -> pair("ID,WIDTH,HEIGHT\n0,5,2\n", BINS, usual), "WIDTH, HEIGHT");
    assertRefused(() -> pair(ITEMS + "1,20,1,-3\n", BINS, usual), "line 3", "NESTING_LENGTH");
    assertRefused(
        () -> pair(ITEMS, BINS, "open-dimension-x"),
        "a_parameters.csv, line 2",
        "open-dimension-x");
    assertRefused(() -> pair(ITEMS, BINS, "bin-packing"), "several bin types");
  }
}
