package org.packwright.ui.driver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** Finding, colouring and comparing in trees, campaigns, and the mathematics of an old record. */
record TreeScenarios(Screen screen, Hands hands, Path checkout, Path scratch) {
  private static final RGB LOWEST_OF_RAMP = new RGB(0xFD, 0xE7, 0x25);
  private static final RGB SWAP_FLAG = new RGB(0xCC, 0x79, 0xA7);

  Map<String, Driver.Scenario> all() {
    Map<String, Driver.Scenario> all = new LinkedHashMap<>();
    all.put("find the swap in a tree, and see its mark", this::find);
    all.put("colour a tree, and use its context menu", this::colour);
    all.put("a record of release 1.0 shows its mathematics", this::oldRecord);
    all.put("name runs, and see where their trees part", this::part);
    all.put("start a campaign, and open it again", this::campaign);
    return all;
  }

  private void find() {
    hands.menu("View > Tree");
    hands.pick("Record: run.pwrun");
    hands.menu("View > Node");
    hands.shortcut(SWT.MOD1, 'f');
    hands.typeAt("Find in", "depth = 1, with");
    screen.see("^1 of 1 node found");
    screen.see("^Depth 1: .* with ");
    hands.typeAt("Find in", "swap");
    screen.see("Swapped here: pricer branch-and-bound → knapsack-table");
    hands.typeAt("Find in", "");
    await(SWAP_FLAG, true);
  }

  private void colour() {
    for (String property : List.of("time", "bound", "gap")) {
      hands.pick("rule");
      await(LOWEST_OF_RAMP, false);
      hands.pick(property);
      await(LOWEST_OF_RAMP, true);
    }
    hands.pick("state");
    Control tree = screen.canvas("TreeCanvas");
    RGB pruned = new RGB(0x8C, 0x96, 0xA3);
    await(pruned, true);
    hands.contextMenu(tree, "Fold or unfold");
    await(pruned, false);
    hands.contextMenu(tree, "Unfold all");
    await(pruned, true);
    hands.key(tree, SWT.ARROW_DOWN);
    String decision = screen.see("^Depth 1: (.+)").group(1);
    hands.contextMenu(tree, "Copy the decisions");
    Screen.check(hands.pasted().equals("root\n" + decision), "the path is copied");
    hands.contextMenu(tree, "Replay up to this node");
    screen.see("^Node 1: solving");
    hands.menu("Run > Close the run");
  }

  /** Waits until the tree has, or lacks, a solid patch of a colour. */
  private void await(RGB colour, boolean present) {
    Control tree = screen.canvas("TreeCanvas");
    screen.until(
        (present ? "" : "no ") + colour + " in the tree",
        () -> {
          Point size = tree.getSize();
          Image image = new Image(screen.display, size.x, size.y);
          GC gc = new GC(tree);
          gc.copyArea(image, 0, 0);
          gc.dispose();
          ImageData data = image.getImageData();
          image.dispose();
          int pixel = data.palette.getPixel(colour);
          long count =
              IntStream.range(0, size.x * size.y)
                  .filter(k -> data.getPixel(k % size.x, k / size.x) == pixel)
                  .count();
          return Optional.of(count).filter(_ -> present == count > 30);
        });
  }

  private void oldRecord() {
    hands.open(checkout.resolve("bundles/org.packwright.record/test/release-1.0.pwrun"));
    screen.see("^Optimal +value 55 +bound 55 +7 nodes +16 rounds");
    hands.tab("Cuts");
    screen.rows(
        "Cut or reduction",
        rows ->
            rows.size() == 2
                && rows.stream().allMatch(row -> row.get(1).equals("rank-1"))
                && !rows.getFirst().get(3).isEmpty());
    hands.tab("Rounds");
    hands.selectRow("Pricer", "1");
    screen.see("^Round 1 of ");
    hands.tab("Master");
    screen.see("(?s)^The master LP of the root, round 1.*\tenters");
    hands.tab("Pricing");
    screen.see("(?s)subject to 55 a₁ .*reduced cost ");
    hands.tab("Bound");
    screen.see("The terms of this bound were not kept");
    hands.menu("Run > Close the run");
  }

  private void part() {
    hands.menu("View > Pipeline");
    hands.step("ryan-foster");
    hands.palette("vanderbeck");
    hands.click("Replace ryan-foster");
    screen.see("^vanderbeck$");
    hands.tool("Solve");
    screen.run("Run 4");
    screen.see("^Optimal +value 4 ");
    hands.menu("Run > Name the run…");
    hands.type("A run with a name", "by counts");
    hands.click("OK");
    screen.run("by counts");
    hands.menu("View > Compare");
    screen.see("^The trees part at the root: A branches on “.* with .*”, and B branches on ");
    hands.tab("All runs");
    screen.rows(
        "Unlike the first run",
        rows ->
            rows.size() == 4
                && rows.getLast().getFirst().equals("by counts")
                && rows.getLast().getLast().contains("branching vanderbeck"));
  }

  private void campaign() {
    Path folder = scratch.resolve("my runs.campaign");
    hands.chooseFile(folder);
    hands.click("Start a campaign…");
    hands.click("Run 1");
    hands.type("time limit", "30");
    hands.click("OK");
    screen.see("^3 of 3 runs done, in ");
    screen.rows(
        "Solved",
        rows ->
            rows.size() == 3
                && rows.getLast().get(1).equals("by counts")
                && rows.stream().allMatch(row -> row.get(3).equals("1")));
    hands.open(
        checkout.resolve(
            "releng/org.packwright.acceptance/stored/format-1/campaign/campaign.json"));
    screen.see("runs? done, in .*format-1");
    hands.menu("View > Pipeline");
    hands.menu("Edit > Undo");
  }
}
