package org.packwright.ui.teaching;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.packwright.api.data.Fields;
import org.packwright.io.AtomicFile;
import org.packwright.io.Json;
import org.packwright.teaching.lab.Lab;
import org.packwright.teaching.lab.LabFile;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Prose;
import org.packwright.ui.widgets.Ui;

/** The Lab view's widgets: who the student is, the text with its questions, and the transcript. */
final class LabPage {
  private final LabSession session;
  private final Composite page;
  private final Composite foot;
  private final Note progress;

  LabPage(Composite parent, LabSession session) {
    this.session = session;
    Composite whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    page = Ui.scrollingPage(whole);
    Ui.fill(page.getParent());
    foot = Ui.grid(whole, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 6).applyTo(foot);
    progress = new Note(foot, Note.Tone.MUTED);
    Ui.button(foot, "Save transcript…", () -> session.sitting().ifPresent(this::save));
    session.opened.bind(whole, this::rebuild);
  }

  private void rebuild() {
    Ui.clear(page);
    Ui.show(foot, session.sitting().isPresent());
    session.sitting().ifPresentOrElse(this::show, this::offerLabs);
    Ui.reflow(page);
    ((ScrolledComposite) page.getParent()).setOrigin(0, 0);
  }

  private void offerLabs() {
    Note.of(page, Note.Tone.TITLE, "Labs");
    for (String id : LabFile.BUILT_IN) {
      Lab lab = LabFile.builtIn(id);
      Ui.wide(Ui.button(page, Ui.plain(lab.title()), () -> session.open(lab)));
      Note.of(page, Note.Tone.MUTED, lab.summary());
    }
    Note.of(page, Note.Tone.PLAIN, "A lab from your teacher opens with File > Open.");
  }

  private void show(LabSession.Sitting at) {
    Note.of(page, Note.Tone.TITLE, at.lab().title());
    Composite who = Ui.grid(page, 2);
    Text name = Ui.wide(new Text(who, SWT.BORDER));
    name.setMessage("Your name or number");
    name.setText(at.assignment().student());
    Runnable draw = () -> session.open(at.lab(), name.getText());
    name.addListener(SWT.DefaultSelection, _ -> draw.run());
    Ui.button(who, "My instance", draw)
        .setToolTipText("Your name is the seed of an instance of your own");
    int number = 0;
    for (Lab.Part part : at.lab().parts()) {
      switch (part) {
        case Lab.Passage passage -> Prose.passage(page, passage.markdown());
        case Lab.Question question -> ask(at, question, ++number);
      }
    }
    showProgress(at);
  }

  private void ask(LabSession.Sitting at, Lab.Question question, int number) {
    Note.of(page, Note.Tone.STRONG, "Q" + number + ". " + question.ask());
    Composite row = Ui.grid(page, 3);
    Note verdict = new Note(page, Note.Tone.MUTED);
    Text field = Ui.wide(new Text(row, SWT.BORDER));
    session
        .transcript(at)
        .answerTo(question)
        .ifPresent(earlier -> {
          field.setText(earlier.text());
          verdict.set("Your earlier answer.");
        });
    Runnable check =
        () -> {
          LabSession.Verdict found = session.answer(at, question, field.getText());
          verdict.set(found.text(), found.right() ? Note.Tone.PLAIN : Note.Tone.WARNING);
          showProgress(at);
          Ui.reflow(page);
        };
    field.addListener(SWT.DefaultSelection, _ -> check.run());
    Ui.button(row, "Check", check);
    Ui.button(row, "Run", () -> session.run(at, question.run()))
        .setToolTipText(
            Ui.plain(
                "Start the run that this is about, from its beginning"
                    + (question.run().isEmpty() ? "" : ": " + question.run())));
  }

  private void showProgress(LabSession.Sitting at) {
    progress.set(
        session.transcript(at).answers().size()
            + " of "
            + at.lab().questions().size()
            + " answered");
  }

  private void save(LabSession.Sitting at) {
    Fields json = session.transcript(at).toFields();
    new Dialogs(session.preferences)
        .save(
            "Save the transcript",
            (at.assignment().student() + " " + at.lab().title()).strip(),
            Dialogs.FileType.of("Transcript", "json"))
        .ifPresent(
            file -> Background.write(() -> AtomicFile.write(file, Json.pretty(json)), () -> {}));
  }
}
