package org.packwright.record;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.model.BinType;
import org.packwright.api.run.Event;
import org.packwright.api.run.Result;

/** The JSON objects of a record file to kept events. */
final class EventReader {
  private static final int MOST_STAGES = 1000;
  private static final Pattern RULE_IN_REASON = Pattern.compile("so (\\S+) split it");

  private EventReader() {}

  static Optional<Event> read(Fields json) {
    return Optional.ofNullable(
        switch (json.text("event")) {
          case "started" ->
              new Event.Started(
                  new Instance(json.text("name"), json.object("instance")),
                  Pipeline.from(json.object("pipeline")),
                  json.texts("stages"));
          case "stage" ->
              new StageBegan(
                  stage(json),
                  json.rows("binTypes").stream()
                      .map(type -> BinType.of(type.text("name"), Reals.wholes(type, "capacity")))
                      .toList());
          case "bound" ->
              new Event.BoundImproved(
                  seconds(json), stage(json), json.number("bound"), json.text("by"));
          case "packing" -> packing(json);
          case "progress" ->
              new Event.Progress(
                  seconds(json),
                  stage(json),
                  json.whole("nodes"),
                  json.whole("open"),
                  json.rows("efforts").stream().map(EventReader::effort).toList());
          case "log" -> new Event.Logged(seconds(json), json.text("by"), json.text("message"));
          case "swapped" ->
              new Event.Swapped(seconds(json), Pipeline.from(json.object("pipeline")));
          case "omission" -> new Omission(json.text("message"));
          case "finished" -> new Event.Finished(Result.from(json.object("result")));
          case "node" ->
              new Event.NodeCreated(
                  node(json),
                  Reals.whole(json, "parent"),
                  stage(json),
                  json.text("decision"),
                  Reals.read(json, "bound"));
          case "enter" -> new Event.NodeStarted(node(json));
          case "round" ->
              new Round(
                  node(json),
                  Reals.read(json, "lp"),
                  Reals.read(json, "lagrangian"),
                  json.text("by").intern(),
                  Reals.read(json, "reducedCost"),
                  Reals.whole(json, "added"),
                  DetailJson.detach(json));
          case "tightened" ->
              new Event.NodeTightened(node(json), json.text("by"), json.texts("changes"));
          case "closed" ->
              new Closing(
                  node(json),
                  outcome(json),
                  json.text("reason"),
                  Reals.read(json, "lp"),
                  Reals.read(json, "bound"),
                  DetailJson.detach(json),
                  json.has("seconds") ? Reals.read(json, "seconds") : Double.NaN,
                  rule(json).intern());
          default -> null;
        });
  }

  /** Release 1.0 named the rule in the reason only. */
  private static String rule(Fields json) {
    if (json.has("rule")) {
      return json.text("rule");
    }
    Matcher named = RULE_IN_REASON.matcher(json.text("reason"));
    return named.find() ? named.group(1) : "";
  }

  private static Event packing(Fields json) {
    List<Fields> bins = json.rows("bins");
    return new Event.PackingImproved(
        seconds(json), json.numbers("objective"), json.text("by"), node(json), () -> bins);
  }

  private static Event.Effort effort(Fields json) {
    return new Event.Effort(
        Kind.of(json.text("kind")),
        json.text("id"),
        json.whole("calls"),
        json.whole("successes"),
        seconds(json));
  }

  private static Event.Outcome outcome(Fields json) {
    String word = json.text("outcome");
    return Stream.of(Event.Outcome.values())
        .filter(outcome -> outcome.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> json.fault("unknown outcome \"" + word + "\""));
  }

  private static int stage(Fields json) {
    long stage = json.whole("stage");
    if (stage < 0 || stage >= MOST_STAGES) {
      throw json.fault("there is no stage " + stage);
    }
    return (int) stage;
  }

  private static double seconds(Fields json) {
    return json.number("seconds").doubleValue();
  }

  private static int node(Fields json) {
    return Reals.whole(json, "node");
  }
}
