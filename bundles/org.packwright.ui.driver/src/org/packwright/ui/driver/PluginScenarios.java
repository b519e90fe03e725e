package org.packwright.ui.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A plug-in that is dropped in, does not fit, fails, and is removed. */
record PluginScenarios(Screen screen, Hands hands, Path checkout, Path scratch) {
  private static final String CLUMSY =
      """
      import org.osgi.service.component.annotations.Component;
      import org.packwright.api.component.Descriptor;
      import org.packwright.api.solve.Context;
      import org.packwright.api.solve.Pricer;

      @Component
      public class Clumsy implements Pricer {
        public Descriptor descriptor() {
          return Descriptor.of("clumsy", "Honours nothing & always fails.");
        }

        public Worker start(Context context) {
          return pricing -> {
            throw new IllegalStateException("butterfingers");
          };
        }
      }
      """;

  Map<String, Driver.Scenario> all() {
    Map<String, Driver.Scenario> all = new LinkedHashMap<>();
    all.put("a dropped-in plug-in shows in the palette", this::dropIn);
    all.put("a swap that open nodes forbid is refused", this::refusedSwap);
    all.put("a failing component gives a dialog", this::failure);
    all.put("a dropped-in view sees the selected node", this::dropInView);
    all.put("plug-ins are explained, stopped and removed", this::manage);
    return all;
  }

  private void dropIn() throws IOException {
    hands.menu("View > Pipeline");
    Files.writeString(scratch.resolve("plug-ins/Clumsy.java"), CLUMSY);
    hands.palette("clumsy");
    screen.see("^Honours nothing && always fails");
  }

  private void refusedSwap() {
    hands.tool("Step node");
    screen.see("^Paused +best");
    hands.menu("View > Pipeline");
    hands.palette("clumsy");
    hands.click("Add");
    screen.see("ryan-foster imposes .* pricer clumsy does not honour");
    hands.click("Swap now");
    screen.see("(?s)open nodes are under .*The run stays paused");
    hands.click("Undo the edits");
    hands.tool("Cancel");
    screen.see("^Feasible .*cancelled");
  }

  private void failure() {
    hands.palette("clumsy");
    hands.click("Add");
    hands.step("ryan-foster");
    screen.see("^ryan-foster$");
    hands.click("Enabled");
    hands.tool("Solve");
    screen.see("(?s)clumsy.*butterfingers.*best packing so far is kept");
    hands.click("OK");
    hands.open(checkout.resolve("docs/labs/pipeline.json"));
    screen.see("The pipeline has changes that are not saved");
    hands.click("Discard");
  }

  private void dropInView() throws IOException {
    Path file =
        Files.copy(
            checkout.resolve("examples/plugins/WasteView.java"),
            scratch.resolve("plug-ins/WasteView.java"));
    hands.tool("Step node");
    screen.see("^Paused ");
    screen.see("bins leave \\d+ of 81 empty");
    hands.menu("View > Node");
    screen.tabs(
        "the view and the node's tab", titles -> Collections.frequency(titles, "Waste") == 2);
    hands.tab("Bins");
    screen.seeNo("bins leave");
    hands.menu("View > Waste");
    screen.see("bins leave");
    hands.tool("Cancel");
    Files.delete(file);
    screen.tabs("both to go", titles -> !titles.contains("Waste"));
  }

  private void manage() throws IOException {
    hands.menu("View > Plug-ins");
    hands.selectRow("Plug-in", "Clumsy.java");
    hands.click("Stop");
    screen.see("Clumsy.java .* is stopped");
    hands.click("Remove");
    screen.rows("Plug-in", rows -> rows.stream().noneMatch(row -> row.contains("Clumsy.java")));
    hands.chooseFile(
        Files.writeString(
            scratch.resolve("Broken.java"),
            CLUMSY.replace("Clumsy", "Broken").replace("Descriptor.of", "Descriptor.off")));
    hands.click("Install…");
    screen.see("(?s)Broken.java .*is failed.*\\b9\\b.*off");
  }
}
