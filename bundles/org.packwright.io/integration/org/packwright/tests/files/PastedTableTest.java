package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.io.table.PastedTable;
import org.packwright.tests.Services;

/** Rows that are pasted into an open instance are read like those of a file. */
class PastedTableTest {
  private static final List<List<String>> CELLS =
      List.of(
          List.of("Mark", "Holzart", "Länge (m)", "Note", "Stück"),
          List.of("a", "ash", "1,2", "x", "2"),
          List.of("b", "fir", "2'", "", "1"),
          List.of("Summe", "", "", "", "3"));

  private static Schema.Table items() {
    return Services.get(Catalog.class)
        .find(Variant.class, "bin-packing")
        .orElseThrow()
        .schema()
        .tables()
        .getFirst();
  }

  private static List<Fields> paste(String unit) {
    return PastedTable.read(
        items(), CELLS, PastedTable.fieldsNamed(items(), CELLS), Fields.of("unit", unit), _ -> {});
  }

  @Test
  void theyGetTheirMaterialAndTheUnitOfTheInstance() {
    assertEquals(
        Readings.canonical(
            List.of(
                Fields.of("id", "a", "size", List.of(1200), "count", 2, "material", "ash"),
                Fields.of("id", "b", "size", List.of(609.6), "count", 1, "material", "fir"))),
        Readings.canonical(paste("mm")));
    Readings.assertRefused(() -> paste("in"), "line 2", "no exact value in inches");
  }
}
