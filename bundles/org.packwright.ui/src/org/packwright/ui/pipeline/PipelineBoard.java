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
import org.packwright.ui.widgets.TextSize;
import org.packwright.ui.widgets.Ui;

/** The pipeline's steps, a row for each kind, with each misfit's reason in its place. */
final class PipelineBoard {
  private final PipelineDocument document;
  private final Composite page;
  private final Consumer<PickedComponent> onPick;
  private final Map<PickedComponent, StepChip> chips = new HashMap<>();
  private List<Object> shown = List.of();

  PipelineBoard(Composite parent, PipelineDocument document, Consumer<PickedComponent> onPick) {
    this.document = document;
    this.onPick = onPick;
    page = Ui.scrollingPage(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).margins(0, 2).applyTo(page);
  }

  void refresh(PickedComponent picked) {
    List<Object> now = List.of(document.shown().steps(), document.misfits());
    if (!now.equals(shown)) {
      shown = now;
      boolean focused = Ui.hasFocusWithin(page);
      Ui.clear(page);
      chips.clear();
      PipelinePhase.ALL.forEach(this::addRow);
      Ui.reflow(page);
      Optional.ofNullable(chips.get(picked)).filter(_ -> focused).ifPresent(StepChip::setFocus);
    }
    chips.forEach((pick, chip) -> chip.setSelected(pick.equals(picked)));
  }

  private void addRow(PipelinePhase phase) {
    Kind kind = phase.kind();
    Label title = Ui.label(page, (PipelinePhase.ALL.indexOf(phase) + 1) + "  " + phase.title());
    title.setToolTipText(phase.purpose());
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(PipelinePhase.ALL.indexOf(phase) < 9 ? 8 : 0, 4)
        .applyTo(title);
    Composite row = Ui.wide(new Composite(page, SWT.NONE));
    RowLayoutFactory.fillDefaults().spacing(3).applyTo(row);
    boolean taken = false;
    for (Pipeline.Step step : document.steps(kind)) {
      StepChip.Look look = lookOf(kind, step, taken);
      taken |= look == StepChip.Look.RUNS && kind.single();
      addChip(row, new PickedComponent(kind, step.id(), true), step.id(), look);
    }
    addChip(
        row,
        new PickedComponent(kind, "", true),
        document.steps(kind).isEmpty() ? "none  +" : "+",
        StepChip.Look.EMPTY);
    document.misfits().stream()
        .filter(misfit -> misfit.kind() == kind)
        .forEach(misfit -> {
          Ui.label(page, "");
          TextSize.use(
              Note.of(
                      page,
                      misfit.fatal() ? Note.Tone.WARNING : Note.Tone.MUTED,
                      Ui.capitalised(misfit.reason()))
                  .control(),
              0.9,
              SWT.NORMAL);
        });
  }

  private StepChip.Look lookOf(Kind kind, Pipeline.Step step, boolean taken) {
    if (!step.enabled()) {
      return StepChip.Look.OFF;
    }
    return document.misfits().stream()
        .filter(misfit -> misfit.kind() == kind && misfit.id().equals(step.id()))
        .map(misfit -> misfit.fatal() ? StepChip.Look.MISFIT : StepChip.Look.LEFT_OUT)
        .max(Comparator.naturalOrder())
        .orElse(taken ? StepChip.Look.STANDS_BY : StepChip.Look.RUNS);
  }

  private void addChip(Composite row, PickedComponent pick, String name, StepChip.Look look) {
    StepChip chip = new StepChip(row, name, look, () -> onPick.accept(pick));
    chip.setToolTipText(
        look == StepChip.Look.STANDS_BY
            ? "Runs only if those before it cannot"
            : look == StepChip.Look.EMPTY ? "Choose one from the palette" : "");
    chip.addListener(
        SWT.KeyDown,
        event -> {
          if ((event.keyCode == SWT.DEL || event.keyCode == SWT.BS) && !pick.id().isEmpty()) {
            document.editSteps(
                pick.kind(), steps -> steps.removeIf(step -> step.id().equals(pick.id())));
          }
        });
    chips.put(pick, chip);
  }
}
