package org.packwright.ui.teaching;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.record.Figures;
import org.packwright.ui.state.Session;
import org.packwright.ui.state.Sessions;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Prose;
import org.packwright.ui.widgets.Ui;

/** Explains each step of the session on show, and puts a guided run's questions. */
public final class GuideView {
  private static final int MOST_EVENTS = 120;

  private final Sessions sessions;
  private final Guide guide;
  private final Button next;
  private final Button prices;
  private final Button branches;
  private final Composite body;
  private final StackLayout stack = new StackLayout();
  private final Prose story;
  private final Composite form;
  private @Nullable Question asked;
  private @Nullable Session told;
  private int toldUpTo;

  @Inject
  public GuideView(Composite parent, Workspace workspace, Guide guide) {
    this.guide = guide;
    sessions = workspace.sessions;
    Composite page = Ui.page(parent);
    Composite tools = Ui.grid(page, 3);
    next = Ui.button(tools, "Start a guided run", this::next);
    GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(next);
    prices = Ui.check(tools, "I am the pricer", on -> guide.setRoles(on, guide.studentBranches()));
    branches =
        Ui.check(tools, "I choose the branching", on -> guide.setRoles(guide.studentPrices(), on));
    body = Ui.fill(new Composite(page, SWT.NONE));
    body.setLayout(stack);
    story = new Prose(body);
    form = Ui.scrollingPage(body);
    GridLayoutFactory.fillDefaults().spacing(6, 6).applyTo(form);
    sessions.changed.bind(page, this::refresh);
    guide.changed.bind(page, this::refresh);
    workspace.instance.changed.bind(page, this::refresh);
  }

  private boolean underWay() {
    return sessions.running() || sessions.paused() || sessions.replaying();
  }

  private void next() {
    if (underWay()) {
      sessions.proceed(Sessions.Stride.ROUND);
    } else {
      guide.start();
    }
  }

  private void refresh() {
    next.setText(underWay() ? "Next step" : "Start a guided run");
    next.setEnabled(underWay() ? !sessions.running() : sessions.canStart());
    prices.setSelection(guide.studentPrices());
    branches.setSelection(guide.studentBranches());
    Question question = guide.question().orElse(null);
    if (question != asked) {
      asked = question;
      Ui.clear(form);
      switch (question) {
        case Question.Pricing pricing -> new PatternBuilder(form, pricing);
        case Question.Splitting splitting -> ask(splitting);
        case null -> {}
      }
    }
    stack.topControl = question == null ? story.control() : form.getParent();
    body.layout();
    Ui.reflow(form);
    sessions
        .current()
        .ifPresentOrElse(
            this::narrate,
            () ->
                story.showLatest(
                    List.of(
                        "A guided run does plain branch-and-price on the open instance and explains each step. You can take over the pricing, the branching, or both."),
                    1));
  }

  private void ask(Question.Splitting question) {
    Note.of(
        form,
        Note.Tone.STRONG,
        "Your turn: the LP value is "
            + Figures.of(question.lpValue())
            + ", but its solution is no packing. How shall the node be split?");
    Composite row = Ui.grid(form, 2);
    Combo options = Ui.wide(new Combo(row, SWT.READ_ONLY));
    Ui.offer(options, question.options(), 0);
    Ui.button(row, "Branch", () -> question.answer().complete(options.getSelectionIndex()));
    Note.of(
        form, Note.Tone.MUTED, "Fractional patterns: " + String.join(",  ", question.fractional()));
  }

  private void narrate(Session session) {
    int end = session.replay().position();
    if (session == told && end == toldUpTo) {
      return;
    }
    int firstFresh = session == told && toldUpTo < end ? toldUpTo : 0;
    told = session;
    toldUpTo = end;
    Narrator narrator = new Narrator(session.model());
    List<String> sentences = new ArrayList<>();
    int fresh = 0;
    for (int k = Math.max(0, end - MOST_EVENTS); k < end; k++) {
      Optional<String> sentence = narrator.explain(session.replay().events().get(k));
      sentence.ifPresent(sentences::add);
      fresh += sentence.isPresent() && k >= firstFresh ? 1 : 0;
    }
    if (fresh > 0 || firstFresh == 0) {
      story.showLatest(sentences, fresh);
    }
  }
}
