package org.packwright.teaching.lab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Event;
import org.packwright.record.Figures;

/**
 * A student's answers, each with what it takes to repeat the run that it was given on. It holds no
 * verdicts: whoever checks it works them out again.
 */
public record Transcript(
    String lab, String digest, String student, int attempt, List<Answer> answers) {
  /** The value of the {@code format} key of the JSON form. */
  public static final String FORMAT = "packwright-transcript/1";

  /** An answer as it was typed, with its run's pipeline and the student's moves in it. */
  public record Answer(String question, String text, Pipeline pipeline, List<Fields> moves) {}

  /** How an answer stands, and why. */
  public record Mark(Lab.Question question, boolean right, String remark) {}

  /** This transcript with a new answer in place of any earlier one to its question. */
  public Transcript with(Answer answer) {
    return new Transcript(
        lab,
        digest,
        student,
        attempt,
        Stream.concat(
                answers.stream().filter(old -> !old.question().equals(answer.question())),
                Stream.of(answer))
            .toList());
  }

  public Optional<Answer> answerTo(Lab.Question question) {
    return answers.stream().filter(answer -> answer.question().equals(question.id())).findFirst();
  }

  /**
   * Repeats the student's runs and marks each question of the lab.
   *
   * @throws InputException if the transcript belongs to another lab, or another version of it
   */
  public List<Mark> check(Lab written, LabRunner runner) {
    if (!digest.equals(written.digest())) {
      throw new InputException(
          lab.equals(written.title())
              ? "it was made with another version of this lab"
              : "it belongs to the lab \"" + lab + "\"");
    }
    Instance instance = written.instances().of(student, attempt, runner.catalog());
    Map<List<Object>, List<Event>> runs = new HashMap<>();
    return written.questions().stream()
        .map(question ->
            answerTo(question)
                .map(answer -> {
                  if (!written.isRunOf(question.run(), answer.pipeline())) {
                    return new Mark(question, false, "answered on a run with another pipeline");
                  }
                  OptionalDouble expected =
                      question
                          .figure()
                          .of(
                              runs.computeIfAbsent(
                                  List.of(answer.pipeline(), answer.moves()),
                                  _ -> runner.repeat(answer, instance)));
                  boolean right =
                      expected.isPresent()
                          && question.accepts(answer.text(), expected.getAsDouble());
                  return new Mark(
                      question,
                      right,
                      answer.text()
                          + (right
                              ? ""
                              : expected.isEmpty()
                                  ? ", but the run cannot be repeated that far"
                                  : ", but the run gives " + Figures.of(expected.getAsDouble())));
                })
                .orElse(new Mark(question, false, "not answered")))
        .toList();
  }

  /** The JSON form. */
  public Fields toFields() {
    return Fields.of(
        "format",
        FORMAT,
        "lab",
        lab,
        "digest",
        digest,
        "student",
        student,
        "attempt",
        attempt,
        "answers",
        answers.stream()
            .map(answer ->
                Fields.of(
                    "question",
                    answer.question(),
                    "answer",
                    answer.text(),
                    "pipeline",
                    answer.pipeline().toFields(),
                    "moves",
                    answer.moves()))
            .toList());
  }

  /**
   * Reads the JSON form.
   *
   * @throws InputException if it is malformed or of a later version
   */
  public static Transcript from(Fields json) {
    if (!json.text("format", "").equals(FORMAT)) {
      throw json.fault(
          json.has("format")
              ? "the format is \"" + json.text("format") + "\"; this release reads " + FORMAT
              : "this is no transcript of a lab");
    }
    long attempt = json.whole("attempt");
    if (attempt < 0 || attempt >= LabRunner.MOST_ATTEMPTS) {
      throw json.fault("\"attempt\" must be from 0 to " + (LabRunner.MOST_ATTEMPTS - 1));
    }
    return new Transcript(
        json.text("lab"),
        json.text("digest"),
        json.text("student"),
        (int) attempt,
        json.rows("answers").stream()
            .map(row ->
                new Answer(
                    row.text("question"),
                    row.text("answer"),
                    Pipeline.from(row.object("pipeline")),
                    row.rows("moves")))
            .toList());
  }
}
