package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.packwright.tests.files.Readings.assertData;
import static org.packwright.tests.files.Readings.assertMentions;
import static org.packwright.tests.files.Readings.assertRefused;
import static org.packwright.tests.files.Readings.read;
import static org.packwright.tests.files.Readings.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where bins and single values come from, and which variant a table is for. */
class SecondTableTest {
  private static final String ITEMS = "name,length,qty\nrail,12,5\n";
  private static final String MEANT =
      "{'items': [{'id': 'rail', 'size': [12], 'count': 5}], 'bins': [{'id': 'bar', 'capacity': [60.5], 'max': 2}]}";
  private static final String PRODUCTS =
      "Product;Category;Pallets;Pallet weight\nice;Frozen;5;620,5\n";
  private static final String LOAD =
      "{'truck': {'weight': 24500, 'pallets': 33},"
          + " 'products': [{'id': 'ice', 'category': 'frozen', 'pallets': 5, 'palletWeight': 620.5}]}";

  @Test
  void binsComeFromATableBelowOrAnotherFile(@TempDir Path folder) {
    assertData(MEANT, read(ITEMS + "\nStock\nname,length,qty\nbar,60.5,2\n"));
    assertData(MEANT, read("type,capacity,available\nbar,60.5,2\n\n" + ITEMS));
    Path stock = write(folder, "a_bins.csv", "Name;Length;Qty\nbar;60,5;2\n");
    assertData(MEANT, read(write(folder, "list.csv", ITEMS), "bins=" + stock));
    assertData(MEANT, read(write(folder, "a_items.csv", ITEMS)));
  }

  @Test
  void aValueNeedsNoColonAndAMisspeltOneIsPointedOut() {
    assertEquals(3, read("Saw kerf 3 mm\n" + ITEMS, "capacity=60").instance().data().whole("kerf"));
    assertMentions(
        read("Kerff: 3\n" + ITEMS, "capacity=60").notes(),
        "order.csv, line 1: \"Kerff: 3\" stands above",
        "the value \"Kerf\"");
  }

  @Test
  void anUnknownColumnIsNotTakenForUnlimitedStock() {
    String text = ITEMS + "\nStock\nname,length,shelf\nbar,60.5,2\n";
    assertRefused(() -> read(text), "\"shelf\" holds whole numbers", "--column bins.max=");
    assertData(MEANT, read(text, "column.bins.max=shelf"));
    assertData(MEANT.replace(", 'max': 2", ""), read(text, "ignore=shelf"));
  }

  @Test
  void theEdgesOfABoxShareTheirUnit() {
    assertData(
        "{'limits': {'length': 800, 'width': 600, 'height': 600}, 'boxes': [{'length': 700, 'width': 200, 'height': 100}]}",
        read("Length (mm),Width (cm),Height (cm)\n700,20,10\n", "capacity=80cm,0.6m,600"));
  }

  @Test
  void aWeightColumnMakesNoOtherListACutList() {
    String boxes = "Item,Length,Width,Height,Weight,Qty\nA,30,20,10,2,3\n";
    assertEquals("cartons", read(boxes, "capacity=80,60,60,300").instance().variant());
    assertRefused(
        () -> read("Product,Category,Pallets,Weight\nA,standard,10,6000\n", "capacity=24500,33"),
        "pallet weight");
  }

  @Test
  void aFaultAmongTheBinsNamesTheirFile(@TempDir Path folder) {
    write(folder, "stock.csv", "name,length\n\nbar,long\n");
    Path items = write(folder, "list.csv", ITEMS);
    assertRefused(() -> read(items, "bins=stock.csv"), "stock.csv, line 3");
    assertRefused(() -> read(items, "bins=absent.csv"), "no sheet or file");
  }

  @Test
  void twoSourcesOfBinsOrTwoListsAreRefused() {
    assertRefused(() -> read(ITEMS + "\ncapacity,cost\n60,2\n", "capacity=50"), "bins of its own");
    assertRefused(() -> read(ITEMS + "\nlength,qty\n60,2\n"), "two tables of items");
  }

  @Test
  void dimensionsAreMatchedByTheirHeadings() {
    assertData(
        "{'items': [{'size': [12, 5]}], 'bins': [{'capacity': [50, 100], 'cost': 3}]}",
        read("volume,weight\n12,5\n\nweight,volume,cost\n100,50,3\n"));
    assertData(
        "{'items': [{'size': [5, 12]}], 'bins': [{'capacity': [100, 50]}]}",
        read("a,b\n12,5\n", "column.size=b,a", "capacity=100,50"));
  }

  @Test
  void singleValuesStandInRowsColumnsOrOptions() {
    String meant = "{'kerf': 3.2, 'bins': [{'capacity': [60]}], 'items': [{'size': [12]}]}";
    assertData(meant, read("Stock length: 60\nBlade width;3,2\nlength;name\n12;\n"));
    assertData(meant, read("length,kerf,stock length\n12,3.2,60\n", "column.size=length"));
    assertData(meant, read("length,kerf,capacity\n12,3.2,60\n"));
    assertData(meant, read("kerf,9\nlength,name\n12,\n", "capacity=60", "value.kerf=3.2"));
    assertRefused(
        () -> read("length,kerf\n12,3\n12,4\n", "capacity=60"), "line 3", "only one kerf");
    assertRefused(() -> read(ITEMS, "capacity=60", "value.saw=3"), "no value \"saw\"");
  }

  @Test
  void optionsCompleteOtherFormatsToo() {
    assertData(
        "{'kerf': 2, 'bins': [{'capacity': [9]}], 'items': [{'size': 3}]}",
        read("{\"items\": [{\"size\": 3}]}", "capacity=9", "value.kerf=2"));
  }

  @Test
  void truckOrdersAreToldByTheirColumns(@TempDir Path folder) {
    assertEquals("trucks", read(PRODUCTS, "partial=true").instance().variant());
    assertData(LOAD, read(PRODUCTS, "capacity=24500,33"));
    assertData(LOAD, read(PRODUCTS, "value.truck.weight=24500", "value.truck.pallets=33"));
    assertData(LOAD, read("Truck weight;24.500\nTruck pallets;33\n" + PRODUCTS));
    assertData(
        LOAD, read(PRODUCTS, "bins=" + write(folder, "truck.csv", "Weight,Pallets\n24500,33\n")));
    assertRefused(() -> read(PRODUCTS), "truck.weight", "truck.pallets");
    assertRefused(
        () -> read(PRODUCTS.replace("Frozen", "warm"), "capacity=9,9"),
        "line 2",
        "\"warm\" is none of");
  }

  @Test
  void boxOrdersAreToldByTheirColumns() {
    String boxes = "name,length (cm),width (cm),height (cm),qty\nshoe,30,20,10,4\n";
    assertData(
        "{'limits': {'length': 80, 'width': 60, 'height': 50}, 'stacking': true,"
            + " 'boxes': [{'id': 'shoe', 'length': 30, 'width': 20, 'height': 10, 'count': 4}]}",
        read(boxes, "capacity=80,60,50", "value.stacking=yes"));
    assertEquals(
        "bin-packing", read(boxes, "capacity=600", "column.size=length").instance().variant());
    assertEquals(
        80,
        read("Longest edge (mm),800\n" + boxes, "partial=true")
            .instance()
            .data()
            .object("limits")
            .whole("length"));
  }
}
