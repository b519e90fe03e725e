package org.packwright.ui.teaching;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Kind;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.run.Event;
import org.packwright.io.Json;
import org.packwright.teaching.guided.GuidedRun;
import org.packwright.teaching.lab.Lab;
import org.packwright.teaching.lab.LabRunner;
import org.packwright.teaching.lab.Transcript;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.ChangeSignal;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.UserPreferences;
import org.packwright.workbench.Workbench;

/**
 * The open lab, with the student's instance and answers. Answers are kept in the preferences as
 * they are given.
 */
final class LabSession {
  private static final String STUDENT = "student";

  /** A lab as one student works on it. */
  record Sitting(Lab lab, LabRunner.Assignment assignment) {}

  /** What became of an answer. */
  record Verdict(String text, boolean right) {}

  /** Fires when another lab, or another student's instance, has been opened. */
  final ChangeSignal opened = new ChangeSignal();

  final UserPreferences preferences = new UserPreferences("org.packwright.ui.teaching");

  private final Classroom classroom;
  private final Workbench workbench;
  private final LabRunner runner;
  private final Background drawing = new Background();
  private @Nullable Sitting sitting;

  LabSession(Classroom classroom, Workbench workbench, LabRunner runner) {
    this.classroom = classroom;
    this.workbench = workbench;
    this.runner = runner;
  }

  /** Opens a lab for the student who last gave a name. */
  void open(Lab lab) {
    open(lab, preferences.get(STUDENT, ""));
  }

  void open(Lab lab, String student) {
    drawing.latest(
        () -> runner.assign(lab, student),
        assignment ->
            workbench.open(
                assignment.instance(),
                lab.pipeline(),
                () -> {
                  sitting = new Sitting(lab, assignment);
                  preferences.set(STUDENT, assignment.student());
                  classroom.student().setRoles(lab.studentPrices(), false);
                  opened.fire();
                }),
        Dialogs.failure("The lab was not opened"));
  }

  Optional<Sitting> sitting() {
    return Optional.ofNullable(sitting);
  }

  /** Starts the lab's own run, or a variation, on the student's instance. */
  void run(Sitting at, String variation) {
    workbench.open(
        at.assignment().instance(),
        at.lab().pipeline(variation),
        () -> {
          if (at.lab().guided() && variation.isEmpty()) {
            classroom.startGuidedRun();
          } else {
            workbench.start(request -> request.withThreads(1).withSeed(0));
          }
        });
  }

  /** Holds an answer against the run on show, and keeps it if that run can be repeated. */
  Verdict answer(Sitting at, Lab.Question question, String text) {
    List<Event> events = workbench.runEvents();
    if (Lab.Question.number(text).isEmpty()) {
      return new Verdict("Enter a number, such as 19.4 or 97/5.", false);
    }
    if (events.isEmpty()
        || !(events.getFirst() instanceof Event.Started start)
        || !start.instance().data().equals(at.assignment().instance().data())
        || !at.lab().isRunOf(question.run(), start.pipeline())) {
      return new Verdict(
          "This is about another run than the one on show. Choose Run first.", false);
    }
    Optional<List<Fields>> moves =
        start.pipeline().ids(Kind.PRICER).contains(GuidedRun.STUDENT)
            ? classroom.movesOf(start)
            : Optional.of(List.of());
    if (moves.isEmpty() || events.stream().anyMatch(Event.Swapped.class::isInstance)) {
      return new Verdict(
          "The run on show cannot be repeated, since it is a guided record or had a swap. Choose Run first.",
          false);
    }
    OptionalDouble expected = question.figure().of(events);
    if (expected.isEmpty()) {
      return new Verdict(
          "Go on until " + question.figure().awaited() + ", and check again.", false);
    }
    preferences.set(
        keyOf(at),
        Json.line(
            transcript(at)
                .with(
                    new Transcript.Answer(
                        question.id(), text.strip(), start.pipeline(), moves.get()))
                .toFields()));
    boolean right = question.accepts(text, expected.getAsDouble());
    return new Verdict(right ? "Right." : "That is not what this run gives.", right);
  }

  /** The student's answers so far, from this start or an earlier one. */
  Transcript transcript(Sitting at) {
    try {
      return Transcript.from(Json.parse(preferences.get(keyOf(at), "{}")));
    } catch (InputException none) {
      return new Transcript(
          at.lab().title(),
          at.lab().digest(),
          at.assignment().student(),
          at.assignment().attempt(),
          List.of());
    }
  }

  private static String keyOf(Sitting at) {
    return at.lab().digest()
        + " "
        + at.assignment().attempt()
        + " "
        + at.assignment().student().toLowerCase(Locale.ROOT);
  }
}
