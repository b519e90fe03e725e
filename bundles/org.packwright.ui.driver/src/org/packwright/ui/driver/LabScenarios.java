package org.packwright.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Every lab, worked through as its text says. The answers are read off the screen. */
record LabScenarios(Screen screen, Hands hands, Path scratch) {
  private static final String FINISHED =
      "^(?:Optimal|Feasible) +value (\\d+) .* (\\d+) nodes? +(\\d+) rounds? ";

  Map<String, Driver.Scenario> all() {
    Map<String, Driver.Scenario> all = new LinkedHashMap<>();
    all.put("opening a lab asks about a pasted list", this::pastedList);
    all.put("a student prices by hand", this::price);
    all.put("the mathematics of each round, and its exports", this::mathematics);
    all.put("a student chooses the branching", this::branch);
    all.put("the lab on branching rules", this::rules);
    all.put("the lab on stabilisation", this::stabilisation);
    all.put("the lab on cuts", this::cuts);
    return all;
  }

  private void pastedList() {
    hands.copy("Length\tQty\n1200\t3\n800\t5\n");
    hands.menu("Edit > Paste as a new instance…");
    hands.type("Capacity", "6000");
    hands.click("OK");
    screen.see("\\(not saved\\)$");
    hands.menu("Help > Labs > Gilmore-Gomory by hand");
    screen.see("The instance has changes that are not saved");
    hands.click("Discard");
    screen.see("^Gilmore-Gomory by hand$");
  }

  private void price() {
    hands.type("Q1.", "26");
    screen.see("Choose Run first");
    hands.click("Start a guided run");
    hands.click("55 at 1");
    hands.click("40 at 0.5");
    screen.see("Reduced cost 1 − 1.5 = −0.5");
    hands.click("Add pattern");
    screen.see(
        "The master LP has the value 26 .* You add \\[55, 40], which costs 1 and is worth 1.5");
    hands.type("Q1.", "25");
    screen.see("^That is not what this run gives");
    answer(1, "26");
    answer(2, "1/5");
    hands.click("Next step");
    screen.see("^The master LP has the value 20 and prices 55 at 0.5, 40 at 0.5, 18 at 0.2\\.$");
    screen.see("^Root: solving  ·  LP 20$");
    hands.tab("Duals");
    screen.rows(
        "Demand",
        rows -> rows.stream().map(List::getLast).toList().equals(List.of("0.5", "0.5", "0.2")));
    checkThatThinkingIsFree();
    hands.click("Ask the pricer");
    screen.see("can never fall below 16.667\\.\nSo no packing has a value below 17\\.$");
    hands.click("I price");
    hands.tool("Resume");
    screen.see("so 20 is optimal");
    screen.see("^A mill cuts rolls");
    answer(3, "20");
    answer(4, "19,4");
    answer(5, "20");
    saveTranscript("gilmore-gomory", 5);
  }

  private void checkThatThinkingIsFree() {
    String status = screen.see("^Running .* 1 round .*").group();
    LockSupport.parkNanos(Duration.ofMillis(700).toNanos());
    screen.see(Pattern.quote(status));
  }

  private void mathematics() throws IOException {
    hands.key(screen.canvas("TreeCanvas"), SWT.HOME);
    screen.see("^Root: branched  ·  LP 19.4  ·  bound 20$");
    hands.tab("Bound");
    screen.see("(?s)rounded up ⌈19.4⌉ = 20.*The node is branched");
    hands.tab("Rounds");
    hands.selectRow("Pricer", "2");
    hands.tab("Bound");
    screen.see("(?s)D = 0.5 · 12 \\+ 0.5 · 18 \\+ 0.2 · 25 = 20\n.*r = −0.2\n.*= 16.6667\n");
    hands.click("Earlier");
    hands.tab("Pricing");
    screen.see(
        "(?s)minimise 1 − \\(1 a₁ \\+ 0.5 a₂ \\+ 0.2 a₃\\)\n.*1 − \\(1 · 1 \\+ 0.5 · 1\\) = 1 − 1.5 = −0.5");
    exported("pricing.tex", "LaTeX…", "55 a_{1} + 40 a_{2} + 18 a_{3} \\le  100");
    hands.tab("Master");
    screen.see("\nvalue\t12\t9\t5\t.*\n.*\n\tleaves\t\t\tenters\t");
    exported("master.svg", "SVG…", ">leaves</text>");
    exported("master.lp", "LP file…", " r2: + 2 x2 >= 18");
    hands.tab("Plot");
    screen.see("^Column generation at the root\n3 rounds");
    exported("plot.tex", "LaTeX…", "(3,19.40000000)");
    hands.click("Start a guided run");
    screen.see("^Paused .* 1 round ");
    screen.seeNo("is optimal|You add");
  }

  private void exported(String name, String button, String content) throws IOException {
    String text = Files.readString(hands.save(scratch.resolve(name), () -> hands.click(button)));
    Screen.check(text.contains(content), text + " holds " + content);
  }

  private void branch() {
    hands.menu("Help > Labs > Why rounding up is not enough");
    screen.see("is paused, and cannot be taken up again");
    hands.click("Cancel the run");
    screen.see("^Why rounding up is not enough$");
    hands.typeAt("Your name", "Student 7");
    screen.see("^Ten awkward items for Student 7$");
    hands.click("I branch");
    hands.click("Start a guided run");
    hands.tool("Resume");
    screen.see("^Fractional patterns: 0\\.");
    AtomicReference<String> choice = new AtomicReference<>("");
    hands.on(
        "the branchings",
        () ->
            screen
                .all(Combo.class)
                .filter(combo -> combo.getText().contains("|") && combo.getItemCount() > 1),
        combo -> {
          combo.select(1);
          choice.set(combo.getText().replaceFirst(" +\\|.*", ""));
        });
    hands.click("Branch");
    hands.click("I branch");
    Matcher end = screen.see(FINISHED);
    Control tree = screen.canvas("TreeCanvas");
    hands.key(tree, SWT.HOME);
    answer(1, screen.see("^Root: branched  ·  LP ([\\d.]+)").group(1));
    hands.tab("Master");
    String values =
        screen.see("(?s)^The master LP of the root\n.*\nvalue\t([^\n]*)").group(1).strip();
    answer(
        2,
        Double.toString(
            Stream.of(values.split("\t+"))
                .mapToDouble(value -> Math.ceil(Double.parseDouble(value)))
                .sum()));
    hands.key(tree, SWT.ARROW_DOWN);
    screen.see("^Depth 1: " + Pattern.quote(choice.get()) + "$");
    answer(3, end.group(1));
    answer(4, end.group(2));
    saveTranscript("rounding-up", 4);
  }

  private void rules() {
    open("Comparing branching rules");
    answer(1, run(1, "lab").group(2));
    hands.type("Q2.", "1");
    screen.see("Choose Run first");
    answer(2, run(2, "bin-count first").group(2));
    answer(3, run(3, "strong branching").group(2));
    run(4, "bin-count alone");
    hands.typeAt("Find in", "unresolved");
    screen.see("No branching rule could split it");
    answer(4, screen.see("of (\\d+) nodes? found").group(1));
    hands.typeAt("Find in", "");
    saveTranscript("branching-rules", 4);
  }

  private void stabilisation() {
    open("Stabilising the duals");
    answer(1, run(1, "lab").group(3));
    answer(2, run(2, "smoothing").group(3));
    answer(3, run(3, "dual inequalities").group(3));
    answer(4, screen.see("^Root: .*bound (\\d+)$").group(1));
    hands.tab("Rounds");
    hands.selectRow("Pricer", "5");
    hands.tab("Master");
    screen.see("s₁.* a dual inequality");
    saveTranscript("stabilisation", 4);
  }

  private void cuts() {
    open("Cuts in place of a tree");
    answer(1, run(1, "lab").group(2));
    run(2, "rank-1 cuts");
    answer(2, "3");
    hands.tab("Cuts");
    List<List<String>> cuts = screen.rows("Cut or reduction", rows -> !rows.isEmpty());
    answer(3, Integer.toString(cuts.size()));
    answer(4, screen.see("^Root: pruned.*bound (\\d+)$").group(1));
    hands.tab("Pricing");
    screen.see("− [\\d.]+ b₁");
    saveTranscript("cuts", 4);
    hands.tool("Research");
  }

  private void open(String title) {
    hands.menu("Help > Labs > " + title);
    screen.see("^" + title + "$");
    screen.see("^Ready to solve .* for Student 7");
  }

  /** Starts a question's run, and returns its value, its nodes and its rounds. */
  private Matcher run(int question, String name) {
    hands.clickBeside("Q" + question + ".", "Run");
    screen.until(
        "the run " + name,
        () ->
            screen
                .all(Combo.class)
                .filter(combo -> combo.getText().contains(": " + name + ", "))
                .findFirst());
    return screen.see(FINISHED);
  }

  private void answer(int question, String text) {
    hands.type("Q" + question + ".", text);
    screen.until(
        "Q" + question + " to be right with " + text,
        () ->
            screen
                .all(Label.class)
                .map(Label::getText)
                .dropWhile(label -> !label.startsWith("Q" + question + "."))
                .skip(1)
                .findFirst()
                .filter("Right."::equals));
  }

  private void saveTranscript(String lab, int answers) {
    screen.see("^" + answers + " of " + answers + " answered");
    hands.save(scratch.resolve(lab + ".transcript.json"), () -> hands.click("Save transcript…"));
  }
}
