package org.packwright.ui.teaching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Event;
import org.packwright.api.solve.PricingProblem;
import org.packwright.record.Figures;
import org.packwright.teaching.guided.Narrator;
import org.packwright.ui.widgets.BinBars;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Theme;
import org.packwright.ui.widgets.Ui;

/** Lets the student fill a bin at the round's dual prices, and shows its reduced cost. */
final class PatternBuilder {
  private final PricingProblem pricing;
  private final PatternProblem problem;
  private final Composite page;
  private final Map<Integer, Button> itemButtons = new LinkedHashMap<>();
  private final Canvas bin;
  private final Note verdict;
  private final Button add;
  private Column column;

  PatternBuilder(Composite page, StudentPrompt.Pricing prompt, Event.MasterSolved master) {
    this.page = page;
    pricing = prompt.pricing();
    problem = pricing.problem();
    int[] types = pricing.openBinTypes();
    column = Column.of(types.length == 0 ? 0 : types[0]);
    Note.of(page, Note.Tone.PLAIN, Narrator.solved(master.lpValue(), master.detail().get()));
    Note.of(
        page,
        Note.Tone.STRONG,
        "Your turn: click items into the bin until they are worth more than it costs.");
    Composite items = Ui.flow(page);
    if (types.length > 1) {
      Ui.offer(
          Ui.choice(items, index -> set(column.withBinType(types[index]))),
          IntStream.of(types).mapToObj(type -> problem.binType(type).name()).toList(),
          0);
    }
    IntStream.range(0, problem.items().size())
        .filter(item -> problem.item(item).count() > 0)
        .forEach(item ->
            itemButtons.put(
                item,
                Ui.button(items, "", () -> set(column.withCount(item, column.countOf(item) + 1)))));
    bin = new Canvas(page, SWT.DOUBLE_BUFFERED);
    Theme.follow(bin, _ -> Ui.high(bin, BinBars.height(problem.dimensions()) + 2));
    bin.addListener(
        SWT.Paint,
        event -> {
          long[] capacity = problem.binType(column.binType()).capacity();
          BinBars.draw(
              event.gc,
              new Rectangle(0, 0, bin.getSize().x - 1, bin.getSize().y - 1),
              BinBars.pieces(column, master.detail().get().items()),
              capacity,
              capacity);
        });
    verdict = new Note(page, Note.Tone.PLAIN);
    Composite foot = Ui.flow(page);
    Ui.button(foot, "Empty", () -> set(Column.of(column.binType())));
    add = Ui.button(foot, "Add pattern", () -> prompt.answer().complete(List.of(column)));
    Ui.button(foot, "Ask the pricer", () -> prompt.answer().complete(List.of()))
        .setToolTipText("It finds the best pattern, or proves that none improves the LP");
    set(column);
  }

  private void set(Column pattern) {
    column = pattern;
    itemButtons.forEach((item, button) -> {
      Column larger = column.withCount(item, column.countOf(item) + 1);
      button.setText(
          Ui.plain(problem.item(item).name())
              + " at "
              + shown(pricing.values(column.binType())[item]));
      button.setEnabled(fits(larger));
      button.setToolTipText(
          Ui.plain(problem.faultOf(larger).orElse(problem.item(item).count() + " wanted")));
    });
    Optional<String> fault = problem.faultOf(column);
    long reducedCost = pricing.reducedCost(column);
    long cost = pricing.binCost(column.binType());
    boolean improves = reducedCost < pricing.threshold();
    add.setEnabled(fault.isEmpty() && improves);
    fault.ifPresentOrElse(
        text -> verdict.set(Ui.capitalised(text), Note.Tone.WARNING),
        () ->
            verdict.set(
                "Reduced cost "
                    + shown(cost)
                    + " − "
                    + shown(cost - reducedCost)
                    + " = "
                    + shown(reducedCost)
                    + (improves ? ": it improves" : ""),
                Note.Tone.PLAIN));
    bin.redraw();
    Ui.reflow(page);
  }

  /** A pattern that breaks a branching rule may be built, to see why; an overfull one may not. */
  private boolean fits(Column pattern) {
    long[] capacity = problem.binType(pattern.binType()).capacity();
    return IntStream.range(0, capacity.length)
        .allMatch(d -> problem.load(pattern, d) <= capacity[d]);
  }

  private String shown(long amount) {
    return Figures.of(amount / pricing.scale() * problem.objective().unit().doubleValue());
  }
}
