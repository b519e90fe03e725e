package org.packwright.record;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.model.BinType;
import org.packwright.api.run.Event;

/** Kept events to the JSON objects of a record file. */
final class EventWriter {
  private EventWriter() {}

  /** Pauses belong to the sitting, not to the run. */
  static boolean stores(Event event) {
    return switch (event) {
      case Event.Started _,
          StageBegan _,
          Event.BoundImproved _,
          Event.PackingImproved _,
          Event.Progress _,
          Event.Logged _,
          Event.NodeCreated _,
          Event.NodeStarted _,
          Round _,
          Event.NodeTightened _,
          Closing _,
          Event.Swapped _,
          Omission _,
          Event.Finished _ ->
          true;
      default -> false;
    };
  }

  static Fields write(Event event, boolean withBins) {
    return switch (event) {
      case Event.Started e ->
          Fields.of(
              "event",
              "started",
              "name",
              e.instance().name(),
              "instance",
              e.instance().data(),
              "pipeline",
              e.pipeline().toFields(),
              "stages",
              e.stageNames());
      case StageBegan e ->
          Fields.of(
              "event",
              "stage",
              "stage",
              e.stage(),
              "binTypes",
              e.binTypes().stream().map(EventWriter::binType).toList());
      case Event.BoundImproved e ->
          timed("bound", e.seconds(), "stage", e.stage(), "bound", e.bound(), "by", e.component());
      case Event.PackingImproved e ->
          timed(
              "packing",
              e.seconds(),
              "objective",
              e.objective(),
              "by",
              e.component(),
              "node",
              e.node(),
              "bins",
              withBins ? e.bins().get() : List.of());
      case Event.Progress e ->
          timed(
              "progress",
              e.seconds(),
              "stage",
              e.stage(),
              "nodes",
              e.nodes(),
              "open",
              e.openNodes(),
              "efforts",
              e.efforts().stream().map(EventWriter::effort).toList());
      case Event.Logged e -> timed("log", e.seconds(), "by", e.component(), "message", e.message());
      case Event.Swapped e -> timed("swapped", e.seconds(), "pipeline", e.pipeline().toFields());
      case Omission e -> Fields.of("event", "omission", "message", e.message());
      case Event.Finished e -> Fields.of("event", "finished", "result", e.result().toFields());
      default -> treeEvent(event);
    };
  }

  private static Fields treeEvent(Event event) {
    return switch (event) {
      case Event.NodeCreated e ->
          Fields.of(
              "event",
              "node",
              "node",
              e.node(),
              "parent",
              e.parent(),
              "stage",
              e.stage(),
              "decision",
              e.decision(),
              "bound",
              Reals.write(e.bound()));
      case Event.NodeStarted e -> Fields.of("event", "enter", "node", e.node());
      case Round e ->
          DetailJson.attach(
              e.detail(),
              Fields.of(
                  "event",
                  "round",
                  "node",
                  e.node(),
                  "lp",
                  Reals.write(e.lpValue()),
                  "lagrangian",
                  Reals.write(e.lagrangianBound()),
                  "by",
                  e.pricer(),
                  "reducedCost",
                  Reals.write(e.reducedCost()),
                  "added",
                  e.columnsAdded()));
      case Event.NodeTightened e ->
          Fields.of(
              "event", "tightened", "node", e.node(), "by", e.component(), "changes", e.changes());
      case Closing e ->
          DetailJson.attach(
              e.detail(),
              Fields.of(
                  "event",
                  "closed",
                  "node",
                  e.node(),
                  "outcome",
                  e.outcome().name().toLowerCase(Locale.ROOT),
                  "reason",
                  e.reason(),
                  "lp",
                  Reals.write(e.lpValue()),
                  "bound",
                  Reals.write(e.bound()),
                  "seconds",
                  Reals.write(e.seconds()),
                  "rule",
                  e.rule()));
      default -> throw new IllegalArgumentException(event.getClass() + " is not stored");
    };
  }

  private static Fields timed(String type, double seconds, Object... rest) {
    return Fields.of(
        Stream.concat(Stream.of("event", type, "seconds", Reals.write(seconds)), Stream.of(rest))
            .toArray());
  }

  private static Fields binType(BinType type) {
    return Fields.of("name", type.name(), "capacity", Reals.write(type.capacity()));
  }

  private static Fields effort(Event.Effort e) {
    return Fields.of(
        "kind",
        e.kind().id(),
        "id",
        e.id(),
        "calls",
        e.calls(),
        "successes",
        e.successes(),
        "seconds",
        Reals.write(e.seconds()));
  }
}
