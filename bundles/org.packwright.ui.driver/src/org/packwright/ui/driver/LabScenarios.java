package org.packwright.ui.driver;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;

/** The labs, worked through as their texts say. */
record LabScenarios(Screen screen, Hands hands) {
  Map<String, Driver.Scenario> all() {
    Map<String, Driver.Scenario> all = new LinkedHashMap<>();
    all.put("a student prices by hand", this::price);
    all.put("a student chooses the branching", this::branch);
    return all;
  }

  private void price() {
    hands.menu("Lab: Gilmore-Gomory by hand");
    screen.see("^Gilmore-Gomory by hand\n");
    hands.click("Start a guided run");
    screen.see("^The LP now uses .*9 × \\[2 × 40]");
    hands.click("55 is worth 1");
    hands.click("40 is worth 0.5");
    screen.see("Reduced cost 1 − 1.5 = −0.5");
    hands.click("Add pattern");
    screen.see(
        "The master LP has the value 26 .* You add \\[55, 40], which costs 1 and is worth 1.5");
    hands.click("Next step");
    hands.click("Ask the pricer");
    screen.see("The master LP has the value 20 .* The pricer branch-and-bound finds");
    hands.click("I am the pricer");
    hands.tool("Resume");
    screen.see("so 20 is optimal");
  }

  private void branch() {
    hands.menu("Lab: Why rounding up is not enough");
    screen.see("^Why rounding up is not enough\n");
    hands.click("I choose the branching");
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
    hands.click("I choose the branching");
    screen.see("^Optimal +value 4 ");
    hands.menu("Tree");
    Control tree = screen.canvas("TreeCanvas");
    hands.key(tree, SWT.HOME);
    screen.see("^Root: branched");
    hands.key(tree, SWT.ARROW_DOWN);
    screen.see("^Depth 1: " + Pattern.quote(choice.get()) + "$");
  }
}
