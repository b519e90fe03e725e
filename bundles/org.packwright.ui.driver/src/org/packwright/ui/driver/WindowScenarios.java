package org.packwright.ui.driver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;

/** The window as a whole: perspectives, text size, tables, printing, and what is remembered. */
record WindowScenarios(Screen screen, Hands hands, Path checkout, Path scratch) {

  Map<String, Driver.Scenario> all() {
    Map<String, Driver.Scenario> all = new LinkedHashMap<>();
    all.put("the perspective Plan shows order and packing, and no tree", this::plan);
    all.put("tables sort, copy, and clip nothing", this::tables);
    all.put("the plan is printed", this::print);
    all.put("About and the manual", this::help);
    all.put("text grows for a projector", this::textSize);
    all.put("a run is left paused", this::leavePaused);
    return all;
  }

  Map<String, Driver.Scenario> afterRestart() {
    return Map.of("the layout is remembered, and can be reset", this::remembered);
  }

  private void plan() {
    hands.tool("Plan");
    hands.open(checkout.resolve("examples/rails.json"));
    screen.windowTitle("rails.json – Packwright");
    hands.shortcut(0, SWT.F5);
    screen.see("^Optimal packing: ");
    screen.see("^A valid instance");
    screen.tabs("no tree", titles -> !titles.contains("Tree") && !titles.contains("Node"));
  }

  private void tables() {
    hands.sortBy("Size");
    List<List<String>> rows =
        screen.rows(
            "Size",
            found ->
                found.size() > 2
                    && IntStream.range(1, found.size())
                        .allMatch(k ->
                            Double.parseDouble(found.get(k - 1).get(2))
                                <= Double.parseDouble(found.get(k).get(2))));
    Screen.check(!rows.getFirst().getFirst().equals("1"), "sorting has moved the rows");
    Table table = screen.until("the table", () -> screen.table("Size"));
    hands.contextMenu(table, "Copy the table");
    Screen.check(
        hands
            .pasted()
            .lines()
            .skip(1)
            .toList()
            .equals(rows.stream().map(row -> String.join("\t", row)).toList()),
        "the table is copied as sorted");
    hands.edit("Size", 0, 2, "77");
    screen.windowTitle("*rails.json – Packwright");
    screen.rows(
        "Size",
        found ->
            found.stream()
                .filter(row -> row.get(3).equals("77"))
                .map(List::getFirst)
                .toList()
                .equals(List.of(rows.getFirst().getFirst())));
    hands.menu("Edit > Undo");
    hands.tab("Table");
    checkThatNothingIsClipped();
    hands.tab("Drawing");
  }

  private void checkThatNothingIsClipped() {
    screen.until(
        "columns as wide as their headings and short cells",
        () ->
            Optional.of(true)
                .filter(_ ->
                    screen
                        .all(Table.class)
                        .allMatch(table -> {
                          GC gc = new GC(table);
                          boolean fits =
                              IntStream.range(0, table.getColumnCount())
                                  .allMatch(column ->
                                      Stream.concat(
                                              Stream.of(table.getColumn(column).getText()),
                                              Stream.of(table.getItems())
                                                  .map(item -> item.getText(column)))
                                          .allMatch(text ->
                                              text.length() > 24
                                                  || gc.stringExtent(text).x
                                                      < table.getColumn(column).getWidth()));
                          gc.dispose();
                          return fits;
                        })));
  }

  private void print() {
    Path file = scratch.resolve("plan.pdf");
    screen.display.syncExec(() -> {
      PrinterData printer =
          Stream.of(Printer.getPrinterList())
              .filter(data -> data.driver.contains("File"))
              .findFirst()
              .orElseThrow();
      printer.printToFile = true;
      printer.fileName = file.toString();
      screen.display.setData("packwright.printerChooser", (Supplier<PrinterData>) () -> printer);
    });
    hands.menu("File > Print…");
    screen.until(
        "a page with a picture on it",
        () -> Optional.of(file.toFile().length()).filter(bytes -> bytes > 20_000));
  }

  private void help() {
    hands.menu("Help > About Packwright");
    screen.see("(?s)^Packwright \\d.* components, on Java");
    hands.click("OK");
    hands.shortcut(0, SWT.F1);
    screen.see("^The workbench\n");
    hands.pick("Run-records");
    screen.see("^Run records\n");
    hands.menu("View > Instance");
  }

  private void textSize() {
    int normal = statusFontHeight();
    hands.menu("View > Larger text");
    hands.shortcut(SWT.MOD1, '=');
    screen.poll(
        "larger text",
        () -> Optional.of(statusFontHeight()).filter(height -> height == Math.round(normal * 1.3)));
    checkThatNothingIsClipped();
  }

  private int statusFontHeight() {
    return screen.until(
        "the status line",
        () ->
            screen
                .all(Label.class)
                .filter(label -> label.getText().matches("(Optimal  |Choose an example).*"))
                .map(label -> label.getFont().getFontData()[0].getHeight())
                .findFirst());
  }

  private void leavePaused() {
    hands.menu("View > Switch light and dark");
    hands.menu("View > Progress");
    hands.open(checkout.resolve("examples/timber-stock.json"));
    screen.windowTitle("timber-stock.json – Packwright");
    hands.tool("Step round");
    screen.see("^Paused ");
  }

  private void remembered() {
    screen.tabs(
        "Plan, with the views that were added",
        titles -> titles.containsAll(List.of("Progress", "Manual")) && !titles.contains("Tree"));
    int large = statusFontHeight();
    hands.menu("View > Normal text");
    screen.poll(
        "smaller text", () -> Optional.of(statusFontHeight()).filter(height -> height < large));
    screen.until(
        "the dark theme",
        () ->
            screen
                .all(Label.class)
                .findFirst()
                .filter(label -> label.getBackground().getRed() < 80));
    hands.menu("View > Reset the layout");
    screen.tabs(
        "Plan as it was at first",
        titles -> titles.equals(List.of("Instance", "Start", "Packing")));
    hands.menu("File > Open recent > rails.json*");
    screen.see("^Aluminium rails");
    hands.menu("Help > Labs > Cuts in place of a tree");
    screen.see("^4 of 4 answered");
  }
}
