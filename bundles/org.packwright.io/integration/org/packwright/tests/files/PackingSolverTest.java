package org.packwright.tests.files;

import static org.packwright.tests.files.Readings.assertData;
import static org.packwright.tests.files.Readings.assertRefused;
import static org.packwright.tests.files.Readings.read;
import static org.packwright.tests.files.Readings.write;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        () -> pair(ITEMS, BINS, "bin-packing-with-leftovers"),
        "a_parameters.csv, line 2",
        "bin-packing-with-leftovers");
    assertRefused(() -> pair(ITEMS, BINS, "bin-packing"), "several bin types");
  }
}
