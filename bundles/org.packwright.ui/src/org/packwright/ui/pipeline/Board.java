package org.packwright.ui.pipeline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.ui.state.PipelineDocument;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Ui;

/** The pipeline's steps, a row for each kind, with each misfit's reason in its place. */
final class Board {
  private final PipelineDocument document;
  private final Composite page;
  private final Consumer<Pick> onPick;
  private final Map<Pick, Chip> chips = new HashMap<>();
  private List<Object> shown = List.of();

  Board(Composite parent, PipelineDocument document, Consumer<Pick> onPick) {
    this.document = document;
    this.onPick = onPick;
    page = Ui.scrollingPage(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).margins(0, 2).applyTo(page);
  }

  void refresh(Pick picked) {
    List<Object> now = List.of(document.shown().steps(), document.misfits());
    if (!now.equals(shown)) {
      shown = now;
      boolean focused = Ui.hasFocusWithin(page);
      Ui.clear(page);
      chips.clear();
      Phase.ALL.forEach(this::addRow);
      Ui.reflow(page);
      Optional.ofNullable(chips.get(picked)).filter(_ -> focused).ifPresent(Chip::setFocus);
    }
    chips.forEach((pick, chip) -> chip.setSelected(pick.equals(picked)));
  }

  private void addRow(Phase phase) {
    Kind kind = phase.kind();
    Label title = Ui.label(page, (Phase.ALL.indexOf(phase) + 1) + "  " + phase.title());
    title.setToolTipText(phase.purpose());
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(Phase.ALL.indexOf(phase) < 9 ? 8 : 0, 4)
        .applyTo(title);
    Composite row = Ui.wide(new Composite(page, SWT.NONE));
    RowLayoutFactory.fillDefaults().spacing(3).applyTo(row);
    boolean taken = false;
    for (Pipeline.Step step : document.steps(kind)) {
      Chip.Look look = lookOf(kind, step, taken);
      taken |= look == Chip.Look.RUNS && kind.single();
      addChip(row, new Pick(kind, step.id(), true), step.id(), look);
    }
    addChip(
        row,
        new Pick(kind, "", true),
        document.steps(kind).isEmpty() ? "none  +" : "+",
        Chip.Look.EMPTY);
    document.misfits().stream()
        .filter(misfit -> misfit.kind() == kind)
        .forEach(misfit -> {
          Ui.label(page, "");
          Note.of(
                  page,
                  misfit.fatal() ? Note.Tone.WARNING : Note.Tone.MUTED,
                  Ui.capitalised(misfit.reason()))
              .control()
              .setFont(Ui.font(0.9, SWT.NORMAL));
        });
  }

  private Chip.Look lookOf(Kind kind, Pipeline.Step step, boolean taken) {
    if (!step.enabled()) {
      return Chip.Look.OFF;
    }
    return document.misfits().stream()
        .filter(misfit -> misfit.kind() == kind && misfit.id().equals(step.id()))
        .map(misfit -> misfit.fatal() ? Chip.Look.MISFIT : Chip.Look.LEFT_OUT)
        .max(Comparator.naturalOrder())
        .orElse(taken ? Chip.Look.STANDS_BY : Chip.Look.RUNS);
  }

  private void addChip(Composite row, Pick pick, String name, Chip.Look look) {
    Chip chip = new Chip(row, name, look, () -> onPick.accept(pick));
    chip.setToolTipText(
        look == Chip.Look.STANDS_BY
            ? "Runs only if those before it cannot"
            : look == Chip.Look.EMPTY ? "Choose one from the palette" : "");
    chips.put(pick, chip);
  }
}
