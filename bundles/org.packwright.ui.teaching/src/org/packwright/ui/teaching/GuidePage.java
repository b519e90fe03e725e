package org.packwright.ui.teaching;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.api.run.Event;
import org.packwright.record.Figures;
import org.packwright.teaching.guided.Narrator;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Prose;
import org.packwright.ui.widgets.Ui;
import org.packwright.workbench.Workbench;

/** The Guide's widgets: the story so far or, while the run waits for the student, its prompt. */
final class GuidePage {
  private static final int MOST_EVENTS = 160;
  private static final String INTRODUCTION =
      "A guided run does plain branch-and-price on the open instance and explains each step. You can take over the pricing, the branching, or both.";

  private final Workbench workbench;
  private final Classroom classroom;
  private final StudentAtScreen student;
  private final Button next;
  private final Button prices;
  private final Button branches;
  private final Composite body;
  private final StackLayout stack = new StackLayout();
  private final Prose story;
  private final Composite form;
  private @Nullable StudentPrompt asked;
  private @Nullable Event toldRun;
  private int toldUpTo = -1;

  GuidePage(Composite parent, Workbench workbench, Classroom classroom) {
    this.workbench = workbench;
    this.classroom = classroom;
    student = classroom.student();
    Composite page = Ui.page(parent);
    Composite tools = Ui.flow(page);
    next = Ui.button(tools, "Start a guided run", this::next);
    prices = Ui.check(tools, "I price", on -> student.setRoles(on, student.branches()));
    branches = Ui.check(tools, "I branch", on -> student.setRoles(student.prices(), on));
    prices.setToolTipText("Build each round's pattern yourself");
    branches.setToolTipText("Choose how each fractional node is split");
    body = Ui.fill(new Composite(page, SWT.NONE));
    body.setLayout(stack);
    story = new Prose(body);
    form = Ui.scrollingPage(body);
    GridLayoutFactory.fillDefaults().spacing(6, 6).extendedMargins(0, 8, 0, 0).applyTo(form);
    workbench.watch(page, this::refresh);
    student.changed.bind(page, this::refresh);
  }

  private void next() {
    if (workbench.canStep()) {
      workbench.step();
    } else {
      classroom.startGuidedRun();
    }
  }

  private void refresh() {
    List<Event> events = workbench.runEvents();
    boolean underWay = workbench.canStep() || (!workbench.canStart() && !events.isEmpty());
    String text = underWay ? "Next step" : "Start a guided run";
    if (!text.equals(next.getText())) {
      next.setText(text);
      next.requestLayout();
    }
    next.setEnabled(workbench.canStep() || workbench.canStart());
    prices.setSelection(student.prices());
    branches.setSelection(student.branches());
    showPrompt(events);
    narrate(events);
  }

  /**
   * A pricing prompt waits for the master that it is about, so that all views show the same duals.
   */
  private void showPrompt(List<Event> events) {
    Optional<Event.MasterSolved> master =
        events.reversed().stream()
            .filter(event -> !(event instanceof Event.Progress || event instanceof Event.Logged))
            .findFirst()
            .filter(Event.MasterSolved.class::isInstance)
            .map(Event.MasterSolved.class::cast);
    StudentPrompt prompt =
        student
            .prompt()
            .filter(open -> open instanceof StudentPrompt.Splitting || master.isPresent())
            .orElse(null);
    if (prompt != asked) {
      asked = prompt;
      Ui.clear(form);
      switch (prompt) {
        case StudentPrompt.Pricing pricing ->
            new PatternBuilder(form, pricing, master.orElseThrow());
        case StudentPrompt.Splitting splitting -> ask(splitting);
        case null -> {}
      }
    }
    stack.topControl = prompt == null ? story.control() : form.getParent();
    body.layout();
    Ui.reflow(form);
  }

  private void ask(StudentPrompt.Splitting prompt) {
    Note.of(
        form,
        Note.Tone.STRONG,
        "Your turn: the LP value is "
            + Figures.beside(prompt.lpValue(), Math.ceil(prompt.lpValue()))
            + ", but its solution is no packing. How shall the node be split?");
    Composite row = Ui.grid(form, 2);
    Combo options = Ui.wide(new Combo(row, SWT.READ_ONLY));
    Ui.offer(options, prompt.options(), 0);
    Ui.button(row, "Branch", () -> prompt.answer().complete(options.getSelectionIndex()));
    Note.of(
        form, Note.Tone.MUTED, "Fractional patterns: " + String.join(",  ", prompt.fractional()));
  }

  private void narrate(List<Event> events) {
    Event run = events.isEmpty() ? null : events.getFirst();
    if (run == toldRun && events.size() == toldUpTo) {
      return;
    }
    int firstFresh = run == toldRun && toldUpTo < events.size() ? toldUpTo : 0;
    toldRun = run;
    toldUpTo = events.size();
    List<Narrator.Sentence> sentences =
        Narrator.narrate(events, Math.max(0, events.size() - MOST_EVENTS));
    int fresh = (int) sentences.stream().filter(sentence -> sentence.event() >= firstFresh).count();
    if (sentences.isEmpty()) {
      story.showLatest(List.of(INTRODUCTION), 1);
    } else if (fresh > 0 || firstFresh == 0) {
      story.showLatest(sentences.stream().map(Narrator.Sentence::text).toList(), fresh);
    }
  }
}
