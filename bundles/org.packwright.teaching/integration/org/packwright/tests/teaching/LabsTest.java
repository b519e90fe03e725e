package org.packwright.tests.teaching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.solve.Branching;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.PricingProblem;
import org.packwright.io.Json;
import org.packwright.teaching.guided.GuidedRun;
import org.packwright.teaching.guided.Student;
import org.packwright.teaching.guided.StudentMoves;
import org.packwright.teaching.lab.Lab;
import org.packwright.teaching.lab.LabFile;
import org.packwright.teaching.lab.LabRunner;
import org.packwright.teaching.lab.Transcript;
import org.packwright.tests.Services;

/** Labs without a window: their claims, their files, and transcripts. */
class LabsTest {
  private static final String SMALL =
      """
      # Rolls

      Some text.

      ```question
      {"id": "lp", "ask": "The second LP value?", "answer": "round.2.lp"}
      ```

      ```lab
      {"format": "packwright-lab/1", "guided": true, "claims": ["root.lp < value"],
       "instance": {"bins": [{"capacity": 100}], "items": [{"size": 55, "count": 12}, {"size": 40, "count": 18}, {"size": 18, "count": 25}]},
       "vary": {"count": [-3, 3]}, "pipeline": {"use": {"pricer": "branch-and-bound"}}}
      ```
      """;

  private final Engine engine = Services.get(Engine.class);
  private final LabRunner runner = new LabRunner(engine, Services.get(Catalog.class));

  @TempDir Path folder;

  private Lab read(String text) throws IOException {
    return LabFile.read(Files.writeString(folder.resolve("lab.md"), text));
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> runner.assign(read(text), "")).getMessage();
  }

  @Test
  void eachLabsClaimsHoldForItsOwnInstanceAndForStudents() {
    for (String id : LabFile.BUILT_IN) {
      Lab lab = LabFile.builtIn(id);
      assertTrue(lab.claims().size() >= 4, id);
      Set<Object> orders =
          Stream.of("", "Student 1", "Student 2")
              .map(student -> runner.assign(lab, student).instance().data().get("items"))
              .collect(Collectors.toSet());
      assertEquals(3, orders.size(), id);
    }
  }

  @Test
  void aNameGivesOneInstanceHoweverItIsTyped() throws IOException {
    Lab lab = read(SMALL);
    assertEquals(
        runner.assign(lab, "Student \u00e9 7").instance().data().get("items"),
        runner.assign(lab, " student  E\u0301 7").instance().data().get("items"));
  }

  @Test
  void aTranscriptIsCheckedByRepeatingTheStudentsMoves() throws IOException {
    Lab lab = read(SMALL);
    List<Event> events = new CopyOnWriteArrayList<>();
    // [40, 3 × 18] is a poor first pattern: it leaves the LP at 25.167, where the pricer's gives 20
    // or less.
    StudentMoves moves =
        new StudentMoves(
            StudentMoves.repeating(
                List.of(
                    Fields.of(
                        "step", 1, "type", 0, "items", List.of(1, 2), "counts", List.of(1, 3)))));
    engine.solve(
        GuidedRun.of(
                Request.of(runner.assign(lab, "").instance()).withPipeline(lab.pipeline()),
                moves,
                engine,
                runner.catalog())
            .withListener(events::add));
    Pipeline ran = ((Event.Started) events.getFirst()).pipeline();
    Transcript blank = new Transcript(lab.title(), lab.digest(), "", 0, List.of());
    Function<Transcript.Answer, Transcript.Mark> mark =
        answer ->
            Transcript.from(Json.parse(Json.pretty(blank.with(answer).toFields())))
                .check(lab, runner)
                .getFirst();

    assertTrue(mark.apply(new Transcript.Answer("lp", "151/6", ran, moves.toFields())).right());
    assertEquals(
        "20, but the run gives 25.167",
        mark.apply(new Transcript.Answer("lp", "20", ran, moves.toFields())).remark());
    assertFalse(mark.apply(new Transcript.Answer("lp", "25,167", ran, List.of())).right());
    assertFalse(
        mark.apply(
                new Transcript.Answer(
                    "lp",
                    "25.167",
                    ran,
                    List.of(
                        Fields.of(
                            "step", 1, "type", 0, "items", List.of(0), "counts", List.of(9)))))
            .right());
    assertEquals(
        "answered on a run with another pipeline",
        mark.apply(new Transcript.Answer("lp", "25.167", Pipeline.DEFAULT, List.of())).remark());
    assertEquals("not answered", blank.check(lab, runner).getFirst().remark());
    assertEquals(1, blank.check(read(SMALL.replace("Some text", "Other text")), runner).size());
    assertTrue(
        assertThrows(
                InputException.class, () -> blank.check(read(SMALL.replace("55", "56")), runner))
            .getMessage()
            .contains("another version"));
  }

  @Test
  void aLabReadsAlikeHoweverItWasSaved() throws IOException {
    String digest = read(SMALL).digest();
    assertEquals(digest, read("\uFEFF" + SMALL.replace("\n", " \r\n")).digest());
    assertEquals(
        digest,
        LabFile.read(Files.writeString(folder.resolve("wide.md"), SMALL, StandardCharsets.UTF_16))
            .digest());
  }

  @Test
  void faultsOfALabAreNamed() {
    assertTrue(
        refusal(SMALL.replace("round.2.lp", "lp"))
            .matches(".*lab.md, line 6: unknown figure \"lp\"; .*"));
    assertTrue(
        refusal(SMALL.replace("\"answer\"", "\"run\": \"other\", \"answer\""))
            .contains("has no run \"other\""));
    assertTrue(
        refusal(SMALL.replace("lab/1", "lab/2")).contains("this release reads packwright-lab/1"));
    assertTrue(
        refusal(SMALL.substring(0, SMALL.lastIndexOf("```")))
            .contains("line 9: this block needs a line with ```"));
    assertTrue(refusal(SMALL.replace("[-3, 3]", "[3]")).contains("two whole numbers"));
    assertTrue(
        refusal(SMALL.replace("root.lp < value", "root.lp > value"))
            .endsWith("the claim \"root.lp > value\" fails, with 19.4 and 20"));
  }

  @Test
  void thinkingIsNobodysTime() throws IOException {
    Student slow =
        new Student() {
          private boolean thought;

          @Override
          public List<Column> price(PricingProblem pricing, Context context) {
            context.waitOffTheClock(
                () -> LockSupport.parkNanos(thought ? 0 : Duration.ofSeconds(1).toNanos()));
            thought = true;
            return List.of();
          }

          @Override
          public int choose(Node node, List<Branching> candidates, Context context) {
            return 0;
          }
        };
    List<Event> events = new CopyOnWriteArrayList<>();
    long start = System.nanoTime();
    Result result =
        engine.solve(
            GuidedRun.of(
                    Request.of(runner.assign(read(SMALL), "").instance()),
                    slow,
                    engine,
                    runner.catalog())
                .withListener(events::add));
    double busy = (System.nanoTime() - start) / 1e9 - 0.9;
    Event.Progress last =
        (Event.Progress)
            events.reversed().stream()
                .filter(Event.Progress.class::isInstance)
                .findFirst()
                .orElseThrow();
    assertTrue(result.seconds() < busy, result.seconds() + " s of " + busy);
    assertTrue(
        last.efforts().stream().mapToDouble(Event.Effort::seconds).sum() < busy, last.toString());
  }

  @Test
  void aClassIsNeverApartFromItself() {
    PatternProblem problem =
        PatternProblem.of(
            List.of(ItemClass.of("18", 2, 18)),
            List.of(BinType.of("bin", 100)),
            List.of(Objective.of(Measure.of("bins", LinearTerm.perBin(1)))));
    assertEquals("no two of 18 together", new Conflict(0, 0).describe(problem));
    assertEquals("two of 18 together", new Merge(0, 0).describe(problem));
  }
}
