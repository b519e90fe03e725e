package org.packwright.ui.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.component.Settings;
import org.packwright.ui.state.PipelineDocument;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.ParameterForm;
import org.packwright.ui.widgets.Ui;

/** What the picked component does, with its parameters and what can be done with it. */
final class ComponentDetails {
  private final Catalog catalog;
  private final PipelineDocument document;
  private final Composite page;
  private final Consumer<PickedComponent> onPick;
  private List<Object> shown = List.of();
  private Settings typed = Settings.DEFAULTS;

  ComponentDetails(Composite parent, Workspace workspace, Consumer<PickedComponent> onPick) {
    this.onPick = onPick;
    catalog = workspace.catalog;
    document = workspace.pipeline;
    page = Ui.scrollingPage(parent);
    GridLayoutFactory.fillDefaults().spacing(4, 4).extendedMargins(0, 12, 4, 0).applyTo(page);
  }

  /**
   * Shows a pick; the step is the one last picked in the pipeline, which a new component can
   * replace.
   */
  void show(PickedComponent pick, PickedComponent step) {
    Optional<Catalog.Entry> entry =
        catalog.entries().stream()
            .filter(found -> found.kind() == pick.kind() && found.id().equals(pick.id()))
            .findFirst();
    List<Object> now = List.of(pick, entry, document.steps(pick.kind()));
    // Rebuilding for the user's own typing would take the field away under the cursor.
    if (now.equals(shown) && typed.equals(document.shown().settingsOf(pick.id()))) {
      return;
    }
    shown = now;
    typed = document.shown().settingsOf(pick.id());
    Ui.clear(page);
    PipelinePhase phase = PipelinePhase.of(pick.kind());
    Composite head = Ui.grid(page, 5);
    Note.of(head, Note.Tone.TITLE, pick.id().isEmpty() ? phase.title() : pick.id());
    if (pick.id().isEmpty()) {
      Note.of(page, Note.Tone.PLAIN, phase.purpose());
      Note.of(
          page,
          Note.Tone.MUTED,
          "Select a step to change or delete it, or a component of the palette to add it.");
    } else {
      addButtons(head, pick, step);
      entry.ifPresentOrElse(
          found -> describe(found, indexOf(pick) >= 0), () -> explainAbsence(pick));
    }
    Ui.reflow(page);
  }

  private void describe(Catalog.Entry entry, boolean inPipeline) {
    Descriptor descriptor = entry.component().descriptor();
    Note.of(page, Note.Tone.PLAIN, descriptor.description());
    if (inPipeline && !descriptor.parameters().isEmpty()) {
      ParameterForm.create(
          page,
          descriptor.parameters(),
          typed,
          (name, value) -> {
            document.choose(document.chosen().set(entry.id(), name, value));
            typed = document.shown().settingsOf(entry.id());
          });
    }
    Note.of(
        page,
        Note.Tone.MUTED,
        (descriptor.source().isEmpty() ? "" : "Source: " + descriptor.source() + "\n")
            + "From the bundle "
            + entry.bundle()
            + ".");
  }

  private void explainAbsence(PickedComponent pick) {
    Note.of(
        page,
        Note.Tone.WARNING,
        catalog.unavailable().stream()
            .filter(absent ->
                absent.kind() == pick.kind() && absent.descriptor().id().equals(pick.id()))
            .map(absent ->
                absent.descriptor().description() + " It is not available: " + absent.reason())
            .findFirst()
            .orElse("No installed bundle provides this component."));
  }

  private void addButtons(Composite head, PickedComponent pick, PickedComponent step) {
    int index = indexOf(pick);
    Kind kind = pick.kind();
    if (index < 0) {
      Ui.button(head, "Add", () -> add(pick));
      if (step.kind() == kind && indexOf(step) >= 0) {
        Ui.button(
            head,
            "Replace " + Ui.plain(step.id()),
            () -> {
              document.editSteps(
                  kind, steps -> steps.set(indexOf(step), new Pipeline.Step(pick.id(), true)));
              onPick.accept(new PickedComponent(kind, pick.id(), true));
            });
      }
      return;
    }
    Ui.check(
            head,
            "Enabled",
            on ->
                document.editSteps(
                    kind, steps -> steps.set(index, new Pipeline.Step(pick.id(), on))))
        .setSelection(document.steps(kind).get(index).enabled());
    Ui.button(
            head,
            "Earlier",
            () -> document.editSteps(kind, steps -> Collections.swap(steps, index, index - 1)))
        .setEnabled(index > 0);
    Ui.button(
            head,
            "Later",
            () -> document.editSteps(kind, steps -> Collections.swap(steps, index, index + 1)))
        .setEnabled(index < document.steps(kind).size() - 1);
    Ui.button(head, "Remove", () -> document.editSteps(kind, steps -> steps.remove(index)));
  }

  /**
   * Where only the first that applies runs, a newcomer goes first; otherwise it would never be
   * tried.
   */
  void add(PickedComponent pick) {
    if (indexOf(pick) < 0) {
      boolean first =
          pick.kind().single() || pick.kind() == Kind.PRICER || pick.kind() == Kind.BRANCHING;
      document.editSteps(
          pick.kind(),
          steps -> steps.add(first ? 0 : steps.size(), new Pipeline.Step(pick.id(), true)));
    }
    onPick.accept(new PickedComponent(pick.kind(), pick.id(), true));
  }

  private int indexOf(PickedComponent pick) {
    return document.steps(pick.kind()).stream().map(Pipeline.Step::id).toList().indexOf(pick.id());
  }
}
