package org.packwright.teaching.lab;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.io.InputFile;
import org.packwright.io.Json;

/**
 * Reads a lab: Markdown with one fenced block {@code lab} and any number of blocks {@code
 * question}, all JSON.
 */
public final class LabFile {
  /** The value of the {@code format} key of the block {@code lab}. */
  public static final String FORMAT = "packwright-lab/1";

  /** The built-in labs, in the order to take them. */
  public static final List<String> BUILT_IN =
      List.of("gilmore-gomory", "rounding-up", "branching-rules", "stabilisation", "cuts");

  private static final Pattern BLOCK =
      Pattern.compile(
          "^ *```\\h*(lab|question)\\h*\\n(.*?)^ *```\\h*$",
          Pattern.MULTILINE | Pattern.DOTALL | Pattern.CASE_INSENSITIVE);
  private static final Pattern OPENING =
      Pattern.compile(
          "^ *```\\h*(lab|question)\\h*$", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final Pattern TITLE = Pattern.compile("^# +(.+)$", Pattern.MULTILINE);
  private static final Pattern CLAIM = Pattern.compile("(.+?) +(<=|>=|<|>|=) +(.+)");
  private static final BigDecimal TOLERANCE = new BigDecimal("0.005");

  private LabFile() {}

  /**
   * The lab in a file.
   *
   * @throws InputException with file, line and cause
   */
  public static Lab read(Path file) {
    try {
      return parse(InputFile.text(file));
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  /** One of {@link #BUILT_IN}. */
  public static Lab builtIn(String id) {
    try (InputStream in =
        Objects.requireNonNull(
            LabFile.class.getResourceAsStream("/bundled/labs/" + id + ".md"), id)) {
      return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Lab parse(String source) {
    String text = source.replaceAll("\r\n?", "\n");
    List<Lab.Part> parts = new ArrayList<>();
    List<Fields> heads = new ArrayList<>();
    List<Fields> questions = new ArrayList<>();
    Matcher block = BLOCK.matcher(text);
    int done = 0;
    while (block.find()) {
      addPassage(text, done, block.start(), parts);
      // Padded, so that the JSON's lines are the file's.
      Fields json = Json.parse("\n".repeat(lineOf(text, block.start(2)) - 1) + block.group(2));
      if (block.group(1).equalsIgnoreCase("lab")) {
        heads.add(json);
      } else {
        questions.add(json);
        parts.add(question(json));
      }
      done = block.end();
    }
    addPassage(text, done, text.length(), parts);
    Matcher title = TITLE.matcher(text);
    if (heads.size() != 1 || !title.find()) {
      throw new InputException(
          "a lab needs a title line that begins with \"# \", and exactly one block that begins with ```lab");
    }
    Lab lab = lab(title.group(1).strip(), heads.getFirst(), parts, questions);
    Set<String> ids = new HashSet<>();
    for (Fields question : questions) {
      requireRun(question, question.text("run", ""), lab.variations());
      if (!ids.add(question.text("id"))) {
        throw question.fault("two questions have the id \"" + question.text("id") + "\"");
      }
    }
    return lab;
  }

  private static void addPassage(String text, int from, int to, List<Lab.Part> parts) {
    Matcher unclosed = OPENING.matcher(text).region(from, to);
    if (unclosed.find()) {
      throw new InputException(
          lineOf(text, unclosed.start()), "this block needs a line with ``` at its end");
    }
    String passage =
        (from == 0
                ? TITLE.matcher(text.substring(0, to)).replaceFirst("")
                : text.substring(from, to))
            .strip();
    if (!passage.isEmpty()) {
      parts.add(new Lab.Passage(passage));
    }
  }

  private static int lineOf(String text, int offset) {
    return 1 + (int) text.substring(0, offset).chars().filter(c -> c == '\n').count();
  }

  private static Lab lab(String title, Fields head, List<Lab.Part> parts, List<Fields> questions) {
    if (!head.text("format").equals(FORMAT)) {
      throw head.fault(
          "the format is \"" + head.text("format") + "\"; this release reads " + FORMAT);
    }
    head.allowOnly(
        List.of(
            "format",
            "summary",
            "instance",
            "vary",
            "generator",
            "set",
            "pipeline",
            "runs",
            "guided",
            "studentPrices",
            "claims"));
    Map<String, Pipeline> variations = new LinkedHashMap<>();
    Fields runs = head.has("runs") ? head.object("runs") : Fields.EMPTY;
    runs.keys()
        .forEach(name -> variations.put(name, Pipeline.from(runs.object(name).with("name", name))));
    List<Lab.Claim> claims =
        (head.has("claims") ? head.texts("claims") : List.<String>of())
            .stream().map(claim -> claim(head, claim, variations)).toList();
    String digest =
        UUID.nameUUIDFromBytes(
                (Json.line(head.without("summary"))
                        + Json.line(
                            questions.stream().map(question -> question.without("ask")).toList()))
                    .getBytes(StandardCharsets.UTF_8))
            .toString();
    return new Lab(
        title,
        head.text("summary", ""),
        parts,
        new StudentInstances(title, head),
        Pipeline.from(
            (head.has("pipeline") ? head.object("pipeline") : Fields.EMPTY).with("name", "lab")),
        head.flag("guided", false),
        head.flag("studentPrices", false),
        variations,
        claims,
        digest);
  }

  private static Lab.Question question(Fields json) {
    json.allowOnly(List.of("id", "ask", "answer", "run", "tolerance"));
    return new Lab.Question(
        json.text("id"),
        json.text("ask"),
        RunFigure.parse(json.text("answer"), json),
        json.text("run", ""),
        json.number("tolerance", TOLERANCE).abs().doubleValue());
  }

  private static Lab.Claim claim(Fields head, String text, Map<String, Pipeline> variations) {
    Matcher sides = CLAIM.matcher(text.strip());
    if (!sides.matches()) {
      throw head.fault(
          "the claim \"" + text + "\" must compare two sides, as in \"root.bound < value\"");
    }
    return new Lab.Claim(
        text,
        side(head, sides.group(1), variations),
        sides.group(2),
        side(head, sides.group(3), variations));
  }

  private static Lab.Side side(Fields head, String text, Map<String, Pipeline> variations) {
    OptionalDouble number = Lab.Question.number(text);
    if (number.isPresent()) {
      return new Lab.Side(Optional.empty(), "", number.getAsDouble());
    }
    String[] words = text.split(" +of +", 2);
    String run = words.length > 1 ? words[1] : "";
    requireRun(head, run, variations);
    return new Lab.Side(Optional.of(RunFigure.parse(words[0], head)), run, 0);
  }

  private static void requireRun(Fields where, String run, Map<String, Pipeline> variations) {
    if (!run.isEmpty() && !variations.containsKey(run)) {
      throw where.fault(
          "the lab has no run \""
              + run
              + "\"; its \"runs\" are "
              + (variations.isEmpty() ? "none" : String.join(", ", variations.keySet())));
    }
  }
}
