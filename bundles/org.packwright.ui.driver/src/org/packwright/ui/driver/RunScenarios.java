package org.packwright.ui.driver;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Running, stepping, swapping, looking at nodes, and records. */
record RunScenarios(Screen screen, Hands hands, Path checkout, Path scratch) {
  private static final Duration PAUSE = Duration.ofMillis(400);

  Map<String, Driver.Scenario> all() {
    Map<String, Driver.Scenario> all = new LinkedHashMap<>();
    all.put("one click solves an example", this::oneClick);
    all.put("step, swap a pricer, read duals and finish", this::stepAndSwap);
    all.put("save the record, reopen and replay it", this::record);
    all.put("export the tree and the packing", this::export);
    all.put("compare two runs", this::compare);
    return all;
  }

  private void oneClick() {
    hands.clickBeside("Aluminium rails", "Solve");
    screen.see("^Optimal packing: cost \\d+$");
    screen.canvas("DrawingCanvas");
  }

  private void stepAndSwap() {
    hands.open(checkout.resolve("examples/labs/rounding-up.json"));
    screen.see("^Ten awkward items$");
    hands.open(checkout.resolve("docs/labs/pipeline.json"));
    screen.see("^Pricers$");
    hands.shortcut(0, SWT.F6);
    screen.see("^Paused .* 1 round ");
    checkEffortsWhilePaused();
    hands.menu("View > Pipeline");
    hands.step("branch-and-bound");
    hands.palette("knapsack-table");
    hands.click("Replace branch-and-bound");
    screen.see("The paused run takes these changes");
    hands.tool("Step node");
    hands.menu("View > Node");
    screen.see("^Root: branched");
    hands.tab("Rounds");
    screen.rows(
        "Pricer",
        rows ->
            rows.getFirst().get(1).equals("branch-and-bound")
                && rows.getLast().get(1).equals("knapsack-table"));
    hands.tool("Step node");
    screen.see("^Node 1: ");
    hands.menu("View > Tree");
    Control tree = screen.canvas("TreeCanvas");
    hands.on(
        "the root",
        () -> Stream.of(tree),
        canvas -> {
          Hands.mouse(canvas, SWT.MouseDown, canvas.getSize().x / 2, 28, 1);
          Hands.mouse(canvas, SWT.MouseUp, canvas.getSize().x / 2, 28, 1);
        });
    checkRootDuals();
    hands.key(tree, SWT.ARROW_DOWN);
    screen.see("^Depth 1: .+");
    hands.tool("Resume");
    screen.see("^Optimal +value 4 +bound 4 ");
    checkThatPausesDoNotCount();
  }

  /** The counts are those of this very round, and the pause is nobody's time. */
  private void checkEffortsWhilePaused() {
    hands.menu("View > Progress");
    screen.rows(
        "Successes",
        rows ->
            rows.stream()
                .anyMatch(
                    row -> row.subList(0, 3).equals(List.of("branch-and-bound", "pricer", "1"))));
    LockSupport.parkNanos(PAUSE.toNanos());
  }

  private void checkThatPausesDoNotCount() {
    double total = Double.parseDouble(screen.see("^Optimal .* ([\\d.]+) s").group(1));
    hands.menu("View > Progress");
    List<List<String>> efforts =
        screen.rows(
            "Successes",
            rows -> rows.stream().anyMatch(row -> row.getFirst().equals("ryan-foster")));
    double sum =
        efforts.stream().mapToDouble(row -> Double.parseDouble(row.get(4).replace(" s", ""))).sum();
    Screen.check(
        sum <= total + 0.01 * efforts.size(),
        "the components' " + sum + " s lie within the run's " + total + " s");
    hands.menu("View > Node");
  }

  /** By LP duality, the demands at their dual prices add up to the LP's value. */
  private void checkRootDuals() {
    double lpValue = Double.parseDouble(screen.see("^Root: branched.*LP ([\\d.]+)").group(1));
    hands.tab("Duals");
    List<List<String>> duals = screen.rows("Demand", rows -> rows.size() == 9);
    double priced =
        duals.stream()
            .mapToDouble(row -> Double.parseDouble(row.get(2)) * Double.parseDouble(row.get(3)))
            .sum();
    Screen.check(
        lpValue > 2.9 && Math.abs(priced - lpValue) < 0.01,
        "the duals " + duals + " add up to " + lpValue);
  }

  private void record() {
    String status = screen.see("^Optimal +value.* rounds").group();
    hands.open(save("run.pwrun", () -> hands.menu("File > Save run…")));
    screen.run("Record: run.pwrun");
    screen.see(Pattern.quote(status));
    checkRootDuals();
    hands.click("Rewind");
    screen.see("^Replay .* 0 rounds");
    hands.tool("Step round");
    screen.see("^Root: solving");
    hands.click("Replay");
    screen.see(Pattern.quote(status));
  }

  private void export() throws IOException {
    Map<String, String> marks =
        Map.of("svg", "<svg", "png", "PNG", "dot", "n0 -> n1", "vbc", "#TYPE: COMPLETE TREE");
    for (var format : marks.entrySet()) {
      Path file = save("tree." + format.getKey(), () -> hands.menu("File > Export tree…"));
      Screen.check(
          Files.readString(file, StandardCharsets.ISO_8859_1).contains(format.getValue()),
          file + " holds " + format.getValue());
    }
    hands.menu("View > Packing");
    screen.see("^Optimal packing: cost 4$");
    Screen.check(
        Files.readString(save("packing.svg", () -> hands.click("Export SVG…"))).contains("<rect"),
        "the packing is drawn");
  }

  private void compare() {
    hands.menu("View > Pipeline");
    hands.step("depth-first");
    hands.palette("best-bound");
    hands.click("Replace depth-first");
    screen.see("^best-bound$");
    hands.menu("Edit > Copy as command");
    String command = hands.pasted();
    Screen.check(
        command.contains("rounding-up.json") && command.contains("--use search=best-bound"),
        command + " names the file and the search");
    save("mine.json", () -> hands.click("Save…"));
    hands.tool("Solve");
    screen.run("Run 3");
    hands.menu("View > Compare");
    screen.rows(
        "Unlike the first run",
        rows ->
            rows.stream()
                .map(row -> row.get(1))
                .toList()
                .equals(List.of("optimal", "optimal, swapped", "optimal, swapped", "optimal")));
    hands.tab("A against B");
    screen.rows(
        "What",
        rows ->
            rows.contains(List.of("search", "depth-first", "best-bound"))
                && rows.contains(
                    List.of("swap after 1 node:", "pricer branch-and-bound → knapsack-table", "")));
    hands.menu("View > Progress");
    screen.rows(
        "Successes",
        rows ->
            rows.stream()
                .anyMatch(
                    row -> row.get(0).equals("knapsack-table") && Long.parseLong(row.get(2)) > 0));
  }

  private Path save(String name, Runnable command) {
    return hands.save(scratch.resolve(name), command);
  }
}
