package org.packwright.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;

/** Editing, importing and bad files. */
record FileScenarios(Screen screen, Hands hands, Path checkout, Path scratch) {
  Map<String, Driver.Scenario> all() {
    Map<String, Driver.Scenario> all = new LinkedHashMap<>();
    all.put("edit with validation, undo and save", this::edit);
    all.put("paste rows from a spreadsheet", this::paste);
    all.put("a bad file loses no edits", this::badFile);
    all.put("import a table with other headings", this::importTable);
    all.put("generate an instance", this::generate);
    all.put("export a report and open it", this::report);
    all.put("other variants are drawn, in both themes", this::examples);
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
    hands.menu("Undo");
    screen.see("^A valid instance");
    hands.edit("Size", 1, 1, "41,5");
    screen.see("^Paper rolls \\(edited\\)$");
    hands.menu("Save instance");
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
    hands.menu("Undo");
    screen.see("^Paper rolls$");
  }

  private void importTable() throws IOException {
    hands.open(
        Files.writeString(
            scratch.resolve("order.csv"), "Name;Zuschnitt;Bedarf\nrail;1587,5;12\npost;900;4\n"));
    hands.type("Capacity", "6000");
    hands.type("Size", "Zuschnitt");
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

  private void generate() {
    hands.menu("Generate…");
    hands.type("seed", "x");
    screen.see("^Seed must be a whole number");
    hands.type("seed", "5");
    hands.click("OK");
    screen.rows("Row", rows -> rows.size() > 2);
    screen.see("^A valid instance");
  }

  private void report() {
    Path file = scratch.resolve("result.html");
    hands.chooseFile(file);
    hands.menu("Export result…");
    hands.open(screen.until("the report", () -> Optional.of(file).filter(Files::exists)));
    screen.see("result.html$");
    screen.until(
        "its table",
        () ->
            screen
                .all(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(
                    item -> item.getParent().getParent().getParent() instanceof ScrolledComposite)
                .findFirst());
    Screen.check(
        screen.display.syncCall(
            () -> screen.texts().noneMatch(text -> text.contains("needs a browser"))),
        "its pictures are drawn");
  }

  private void examples() {
    for (String variant : List.of("trucks", "cartons")) {
      hands.menu("Switch light and dark");
      hands.menu("Start");
      hands.clickBeside(variant + " ", "Open");
      screen.see("^A valid instance of " + variant);
      hands.menu("Packing");
      hands.tool("Step node");
      screen.see("^(Paused|Optimal) ");
      screen.see(
          "^(Best so far|Optimal packing): \\d+"
              + (variant.equals("trucks") ? "( / \\d+){3}" : " / [\\d.]+(,|$)"));
      hands.on(
          "the end of the run",
          () -> screen.all(Button.class).filter(button -> button.getText().equals("Cancel")),
          button -> button.notifyListeners(SWT.Selection, null));
      screen.see("^(Feasible|Optimal) ");
    }
  }
}
