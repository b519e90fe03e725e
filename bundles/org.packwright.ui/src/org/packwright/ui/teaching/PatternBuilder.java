package org.packwright.ui.teaching;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.PricingProblem;
import org.packwright.record.Figures;
import org.packwright.ui.node.BinBars;
import org.packwright.ui.widgets.Note;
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

  PatternBuilder(Composite page, Question.Pricing question) {
    this.page = page;
    pricing = question.pricing();
    problem = pricing.problem();
    int[] types = pricing.openBinTypes();
    column = Column.of(types.length == 0 ? 0 : types[0]);
    Composite head = Ui.grid(page, 2);
    Note.of(
        head,
        Note.Tone.STRONG,
        "Your turn: click items into the bin until they are worth more than it costs.");
    if (types.length > 1) {
      Ui.offer(
          Ui.choice(head, index -> set(column.withBinType(types[index]))),
          IntStream.of(types).mapToObj(type -> problem.binType(type).name()).toList(),
          0);
    }
    Composite items = Ui.wide(new Composite(page, SWT.NONE));
    RowLayoutFactory.fillDefaults().spacing(4).applyTo(items);
    IntStream.range(0, problem.items().size())
        .filter(item -> problem.item(item).count() > 0)
        .forEach(item ->
            itemButtons.put(
                item,
                Ui.button(items, "", () -> set(column.withCount(item, column.countOf(item) + 1)))));
    bin = Ui.high(new Canvas(page, SWT.DOUBLE_BUFFERED), BinBars.height(problem.dimensions()) + 2);
    bin.addListener(
        SWT.Paint,
        event -> {
          long[] capacity = problem.binType(column.binType()).capacity();
          BinBars.draw(
              event.gc,
              new Rectangle(0, 0, bin.getSize().x - 1, bin.getSize().y - 1),
              Patterns.pieces(problem, column),
              capacity,
              capacity);
        });
    Composite foot = Ui.grid(page, 4);
    verdict = new Note(foot, Note.Tone.PLAIN);
    Ui.button(foot, "Empty", () -> set(Column.of(column.binType())));
    add = Ui.button(foot, "Add pattern", () -> question.answer().complete(List.of(column)));
    Ui.button(foot, "Ask the pricer", () -> question.answer().complete(List.of()))
        .setToolTipText("It finds the best pattern, or proves that none improves the LP");
    if (!question.solution().isEmpty()) {
      Note.of(
          page,
          Note.Tone.MUTED,
          "The LP now uses "
              + question.solution().stream()
                  .map(share -> Patterns.inWords(problem, share))
                  .collect(Collectors.joining(",  "))
              + ".");
    }
    set(column);
  }

  private void set(Column pattern) {
    column = pattern;
    itemButtons.forEach((item, button) -> {
      button.setText(
          Ui.plain(problem.item(item).name())
              + " is worth "
              + shown(pricing.values(column.binType())[item]));
      Optional<String> fault = problem.faultOf(column.withCount(item, column.countOf(item) + 1));
      button.setEnabled(fits(column.withCount(item, column.countOf(item) + 1)));
      button.setToolTipText(Ui.plain(fault.orElse(problem.item(item).count() + " wanted")));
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
