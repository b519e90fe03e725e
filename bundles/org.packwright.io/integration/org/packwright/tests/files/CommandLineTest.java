package org.packwright.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.packwright.tests.files.Readings.assertMentions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.InvalidSyntaxException;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Unavailable;
import org.packwright.api.data.Fields;
import org.packwright.io.Json;
import org.packwright.tests.Services;

/** The commands, run in this process. A word that starts with a slash is a file in the folder. */
class CommandLineTest {
  private Path folder = Path.of("");

  private record Outcome(int status, String out, String err) {
    List<String> statuses() {
      return out.lines().map(line -> Json.parse(line).text("status")).toList();
    }
  }

  @BeforeEach
  void writeInstances(@TempDir Path temporary) {
    folder = temporary;
    write("list.csv", "name,length,qty\nTräger,4,3\npost,6,2\n");
    write(
        "good.json",
        "{\"bins\": [{\"capacity\": 0.3}], \"items\": [{\"size\": 0.1}, {\"size\": 0.2}]}");
    write(
        "long.json",
        "{\"bins\": [{\"capacity\": 3}], \"items\": [{\"id\": \"pole\", \"size\": 4}]}");
    write("bad.json", "{\"bins\": [{\"capacity\": 3}],\n\"items\": [{\"size\": -1}]}");
  }

  private void write(String name, String text) {
    Readings.write(folder, name, text);
  }

  private String content(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @SuppressWarnings("unchecked")
  private Outcome run(String command) {
    String[] words =
        Stream.of(command.split(" ", -1))
            .map(word -> word.startsWith("/") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      var main =
          Services.context()
              .getServiceReferences(ToIntFunction.class, "(packwright.main=true)")
              .iterator()
              .next();
      System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
      System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
      int status = Services.context().getService(main).applyAsInt(words);
      return new Outcome(
          status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    } catch (InvalidSyntaxException e) {
      throw new AssertionError(e);
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  private Outcome run(int status, String command) {
    Outcome outcome = run(command);
    assertEquals(status, outcome.status(), outcome.toString());
    assertFalse(outcome.err().contains("\tat "), outcome.err());
    return outcome;
  }

  @Test
  void everyFileGetsALineAndTheHighestStatusCounts() {
    Outcome all = run(3, "solve --json /bad.json /good.json /absent.json /long.json");
    assertEquals(List.of("error", "optimal", "error", "infeasible"), all.statuses());
    assertMentions(all.out(), "bad.json, line 2", "no such file", "pole");
    run(2, "solve --json /good.json /bad.json");
    assertEquals("", run(0, "solve --json /good.json").err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "/list.csv --capacity 10                                   | 3",
        "/list.csv --capacity 10 --kerf 1                          | 4",
        "/list.csv --capacity 10 --value kerf=3                    | 5",
        "/list.csv --capacity 10 --trim 1                          | 4",
        "/list.csv --capacity 10 --max-items 1                     | 5",
        "/list.csv --capacity 10 --minimize material               | 30",
        "/list.csv --capacity 10 --ignore qty                      | 1",
        "/list.csv --bins /stock.csv                               | 14",
        "/odd.csv --capacity 10 --column size=zz --column count=yy | 2",
        "/comma.csv --capacity 10 --decimal comma                  | 1",
        "/comma.csv --capacity 5000 --decimal point                | 2",
        "/list.csv --option capacity=12 --problem bin-packing --format csv | 2"
      })
  void anInputOptionChangesTheOrderAsItSays(String arguments, int objective) {
    write("stock.csv", "name,capacity,cost\nbar,12,7\n");
    write("odd.csv", "yy,zz\n3,5\n");
    write("comma.csv", "length;qty\n2,500;3\n");
    Fields result = Json.parse(run(0, "solve --json " + arguments).out());
    assertEquals(objective, result.numbers("objective").getFirst().intValueExact());
  }

  @Test
  void peopleGetAPlanWithTheLogAndEffortsApart() {
    Outcome outcome = run(0, "solve /list.csv --capacity 10 --verbose --stats");
    assertMentions(outcome.out(), "list.csv: optimal", ": 3, proven best", "Träger");
    assertMentions(outcome.err(), "pipeline", "packing [3]", "Successes");
  }

  @Test
  void thePipelineComesFromAFileAndTheOptions() {
    write("mine.json", "{\"name\": \"mine\", \"use\": {\"search\": \"beam\"}}");
    Outcome outcome =
        run(
            0,
            "solve /good.json -v --pipeline /mine.json --use cuts= --use lp=commons-math --set beam.width=3");
    assertMentions(
        outcome.err(), "pipeline mine", "search=beam", "lp=commons-math", "beam.width=3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sove",
        "solve",
        "solve /good.json --jsno",
        "solve /good.json --time-limit -1",
        "solve /good.json --gap NaN",
        "solve /good.json --use lp",
        "solve /good.json --use lp=absent",
        "solve /good.json --use kind=x",
        "solve /good.json --set width=3",
        "solve /good.json --pipeline absent",
        "solve /good.json --out /plan.pdf",
        "solve /good.json --out /absent/plan.json",
        "solve /good.json --out /good.json",
        "solve /good.json --plugins /absent",
        "solve /good.json /long.json --record /run.rec",
        "convert /good.json /good.json",
        "convert /good.json /a.pdf",
        "convert /bad.json",
        "generate absent",
        "generate uniform --set absent=1",
        "components absent",
        "verify /good.json /list.csv"
      })
  void misuseGetsStatusTwoAndASentence(String command) {
    Outcome outcome = run(2, command);
    assertEquals("", outcome.out());
    assertTrue(outcome.err().startsWith("packwright: "), outcome.err());
  }

  @Test
  void aSavedResultVerifiesAndATamperedOneDoesNot() throws IOException {
    run(0, "solve /list.csv --capacity 10 --out /plan.json --out /plan.html --record /run.rec");
    assertMentions(content("plan.html"), "<svg", "Träger");
    assertTrue(Files.size(folder.resolve("run.rec")) > 0);
    assertMentions(run(0, "verify /list.csv /plan.json --capacity 10").out(), "valid, objective 3");
    assertMentions(run(1, "verify /list.csv /plan.json --capacity 9").out(), "invalid");
    Fields plan = Json.parse(content("plan.json"));
    for (Fields tampered :
        List.of(
            plan.with("objective", List.of(2)),
            plan.with("bound", List.of(4)),
            plan.with("bound", List.of(2)),
            plan.without("bins"))) {
      write("tampered.json", Json.line(tampered));
      run(1, "verify /list.csv /tampered.json --capacity 10");
    }
  }

  @Test
  void aFailedRunLeavesTheEarlierPlan() throws IOException {
    write("plan.csv", "earlier");
    run(2, "solve /bad.json --out /plan.csv");
    assertEquals("earlier", content("plan.csv"));
  }

  @Test
  void convertSaysWhatIsLost() throws IOException {
    assertMentions(
        run(0, "convert /list.csv /list.txt --capacity 10 --to bpplib").err(), "loses", "names");
    assertEquals(List.of("2", "10", "4 3", "6 2"), content("list.txt").lines().toList());
    assertEquals("", run(0, "convert /list.csv /list.xlsx --capacity 10").err());
    assertEquals(List.of("optimal"), run(0, "solve --json /list.xlsx").statuses());
  }

  @Test
  void generateRepeatsWithItsSeed() {
    String first = run(0, "generate uniform --seed 5").out();
    assertEquals(first, run(0, "generate uniform --seed 5").out());
    assertNotEquals(first, run(0, "generate uniform --seed 6").out());
    assertMentions(run(0, "generate").out(), "uniform");
  }

  @Test
  void componentsListsTheUnavailableButTheReferenceDoesNotDependOnThem() {
    Unavailable absent = new Unavailable(Kind.LP, Descriptor.of("abacus", "Counts."), "no beads");
    var registration = Services.context().registerService(Unavailable.class, absent, null);
    try {
      assertMentions(run(0, "components lp").out(), "abacus", "Unavailable: no beads");
      Fields entry = Json.parseAll(run(0, "components --json lp").out()).getFirst();
      assertEquals(
          List.of("abacus", "org.packwright.tests", "no beads"),
          List.of(entry.text("id"), entry.text("bundle"), entry.text("reason")));
      String reference = run(0, "components --markdown").out();
      assertMentions(reference, "### `abacus`", "| `width` |");
      assertFalse(reference.contains("no beads"));
    } finally {
      registration.unregister();
    }
  }

  @Test
  void helpAndCompletionKnowContributedCommands() {
    assertMentions(run(0, "--help").out(), "solve", "plugin");
    assertMentions(run(0, "help solve").out(), "--time-limit");
    assertMentions(run(0, "completion").out(), "--time-limit", "packwright_plugin");
    assertMentions(run(0, "--version").out(), "Packwright 1.");
  }
}
