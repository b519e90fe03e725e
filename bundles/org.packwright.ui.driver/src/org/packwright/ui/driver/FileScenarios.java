package org.packwright.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;

/** Editing, importing and bad files. */
record FileScenarios(Screen screen, Hands hands, Path checkout, Path scratch) {
  Map<String, Driver.Scenario> all() {
    Map<String, Driver.Scenario> all = new LinkedHashMap<>();
    all.put("edit with validation, undo and save", this::edit);
    all.put("paste rows from a spreadsheet", this::paste);
    all.put("a bad file loses no edits", this::badFile);
    all.put("import a table with other headings", this::importTable);
    all.put("an edit puts the plan out of date", this::outdated);
    all.put("generate an instance", this::generate);
    all.put("the pipeline has undo, Delete and a reset", this::pipeline);
    all.put("other variants are drawn, in both themes", this::examples);
    all.put("variants with a rule show their tree and packing", this::rules);
    return all;
  }

  private void edit() throws IOException {
    Path file =
        Files.copy(
            checkout.resolve("examples/labs/gilmore-gomory.json"), scratch.resolve("rolls.json"));
    hands.open(file);
    screen.see("^Paper rolls$");
    hands.edit("Size", 1, 1, "-3");
    screen.see("^Items, row 2: ");
    hands.menu("Edit > Undo");
    screen.see("^A valid instance");
    hands.edit("Size", 1, 1, "41,5");
    screen.see("^Paper rolls \\(not saved\\)$");
    hands.menu("File > Save instance");
    screen.see("^Paper rolls$");
    Screen.check(Files.readString(file).contains("41.5"), "the edit is saved");
  }

  private void paste() {
    hands.copy("Qty\tLength\tPart\r\n3\t12.5\t<b>strip</b>\r\n\r\n");
    hands.click("Paste rows…");
    hands.click("OK");
    screen.rows(
        "Size",
        rows ->
            rows.size() == 4
                && rows.getLast().subList(1, 4).equals(List.of("<b>strip</b>", "12.5", "3")));
  }

  private void badFile() throws IOException {
    hands.open(Files.writeString(scratch.resolve("bad.json"), "{\"items\": [\n{\"size\": }]}"));
    screen.see("bad.json, line 2: ");
    hands.click("OK");
    hands.open(checkout.resolve("examples/rails.json"));
    screen.see("The instance has changes that are not saved");
    hands.click("Cancel");
    screen.rows("Size", rows -> rows.size() == 4);
    hands.menu("Edit > Undo");
    screen.see("^Paper rolls$");
  }

  private void importTable() throws IOException {
    hands.open(
        Files.writeString(
            scratch.resolve("order.csv"), "Name;Zuschnitt;Bedarf\nrail;1587,5;12\npost;900;4\n"));
    screen.see("^Row 1: no heading says .* give Zuschnitt as “Size” or Bedarf as “Size”");
    hands.type("Capacity", "6000");
    hands.type("Size", "Zuschnitt");
    screen.see("^Row 1: .* give Bedarf as “Count”");
    hands.type("Count", "Bedarf");
    List<List<String>> expected =
        List.of(List.of("rail", "1587.5", "12"), List.of("post", "900", "4"));
    screen.rows(
        "Size", rows -> rows.stream().map(row -> row.subList(0, 3)).toList().equals(expected));
    hands.click("OK");
    screen.see("^order");
    hands.tool("Solve");
    screen.see("^Optimal +value 4 ");
  }

  private void outdated() {
    hands.menu("View > Packing");
    screen.see("^Optimal packing: ");
    hands.menu("View > Instance");
    hands.edit("Size", 0, 2, "40");
    screen.see("^The instance has been edited since this run");
    screen.seeNo("Optimal");
    Path file = scratch.resolve("result.html");
    hands.chooseFile(file);
    hands.menu("File > Export result…");
    screen.see("Its plan is for the instance as it was then");
    hands.click("Cancel");
    hands.menu("Edit > Undo");
    screen.see("^Optimal packing: ");
    Screen.check(!Files.exists(file), "nothing was exported");
    hands.save(file, () -> hands.menu("File > Export result…"));
  }

  private void generate() {
    hands.menu("File > Generate…");
    hands.type("seed", "x");
    screen.see("^Seed must be a whole number");
    hands.type("seed", "5");
    hands.click("OK");
    hands.click("Discard");
    screen.rows("Row", rows -> rows.size() > 2);
    screen.see("^A valid instance");
    screen.see("^This run is of “order.*”, and the open instance is ");
    screen.seeNo("Optimal");
  }

  private void pipeline() throws IOException {
    hands.open(checkout.resolve("docs/labs/pipeline.json"));
    hands.deleteStep("first-fit");
    awaitStep("first-fit", false);
    hands.shortcut(SWT.MOD1, 'z');
    awaitStep("first-fit", true);
    hands.menu("Edit > Redo");
    awaitStep("first-fit", false);
    hands.open(checkout.resolve("examples/trucks-depot.json"));
    screen.see("^A valid instance of trucks");
    hands.menu("View > Pipeline");
    screen.see("^Your choices were set aside, since they were made for bin-packing");
    awaitStep("truck-counts", true);
    hands.menu("Edit > Undo");
    awaitStep("truck-counts", false);
    hands.click("Reset");
    awaitStep("truck-counts", true);
    hands.open(checkout.resolve("examples/rails.json"));
    screen.see("^Aluminium rails");
    hands.open(
        Files.writeString(
            scratch.resolve("one resource.json"), "{\"use\": {\"pricer\": \"knapsack-table\"}}"));
    awaitStep("knapsack-table", true);
    hands.open(checkout.resolve("examples/servers.json"));
    screen.see("The pipeline was reset to suit the instance");
    hands.menu("View > Pipeline");
    screen.see("^Your choices were set aside, since they do not fit this instance: ");
  }

  private void awaitStep(String id, boolean present) {
    screen.until(
        (present ? "" : "no ") + id,
        () ->
            Optional.of(screen.all(Canvas.class).anyMatch(chip -> id.equals(chip.getData())))
                .filter(found -> found == present));
  }

  private void examples() {
    for (String variant : List.of("trucks", "cartons")) {
      hands.menu("View > Switch light and dark");
      hands.menu("View > Start");
      hands.clickBeside(variant + " ", "Open");
      screen.see("^A valid instance of " + variant);
      hands.menu("View > Packing");
      hands.tool("Step node");
      screen.see("^(Paused|Optimal) ");
      screen.see("^(Best so far|Optimal packing): " + variant + " \\d+(,|$)");
      screen.see("^Then: [a-z ]+ \\d");
      hands.shortcut(0, SWT.F8);
      screen.see("^(Feasible|Optimal) ");
    }
  }

  private void rules() {
    for (String example :
        List.of("glassware", "paint-shop", "fare-cards", "print-runs", "fruit-bags")) {
      hands.open(checkout.resolve("examples/" + example + ".json"));
      screen.see("^A valid instance of ");
      hands.menu("View > Packing");
      hands.shortcut(0, SWT.F5);
      screen.see("^Optimal packing: ");
    }
  }
}
