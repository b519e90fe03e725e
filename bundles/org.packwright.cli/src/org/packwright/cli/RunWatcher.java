package org.packwright.cli;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.io.Solved;
import org.packwright.io.TextTable;

/** Shows a run on standard error: the progress line, the log and the components' efforts. */
final class RunWatcher implements Listener {
  private final Terminal terminal;
  private final boolean live;
  private final boolean verbose;
  private List<String> stageNames = List.of();
  private List<BigDecimal> best = List.of();
  private final Map<Integer, BigDecimal> bounds = new HashMap<>();
  private List<Event.Effort> efforts = List.of();

  RunWatcher(Terminal terminal, boolean verbose) {
    this.terminal = terminal;
    this.live = terminal.isWatched();
    this.verbose = verbose;
  }

  @Override
  public synchronized void on(Event event) {
    switch (event) {
      case Event.Started started -> stageNames = started.stageNames();
      case Event.BoundImproved rise -> bounds.put(rise.stage(), rise.bound());
      case Event.PackingImproved found -> best = found.objective();
      case Event.Progress progress -> {
        efforts = progress.efforts();
        if (live) {
          terminal.showStatus(status(progress));
        }
      }
      case Event.Finished _ -> terminal.showStatus("");
      default -> {}
    }
    if (verbose) {
      log(event);
    }
  }

  synchronized List<String> stageNames() {
    return stageNames;
  }

  private String status(Event.Progress progress) {
    int stage = progress.stage();
    BigDecimal bound = bounds.get(stage);
    BigDecimal value = stage < best.size() ? best.get(stage) : null;
    return String.format(
        Locale.ROOT,
        "%.1f s  %sbound %s  best %s  gap %s  nodes %d (%d open)",
        progress.seconds(),
        stageNames.size() > 1 ? "stage " + (stage + 1) + "/" + stageNames.size() + "  " : "",
        bound == null ? "-" : Solved.plain(bound),
        value == null ? "-" : Solved.plain(value),
        bound == null || value == null ? "-" : Solved.gap(value, bound),
        progress.nodes(),
        progress.openNodes());
  }

  private void log(Event event) {
    switch (event) {
      case Event.Started started -> logPipeline(started);
      case Event.StageStarted begun ->
          terminal.log("stage " + (begun.stage() + 1) + ": " + stageNames.get(begun.stage()));
      case Event.Logged line -> log(line.seconds(), line.component(), line.message());
      case Event.BoundImproved rise ->
          log(rise.seconds(), rise.component(), "bound " + Solved.plain(rise.bound()));
      case Event.PackingImproved found ->
          log(
              found.seconds(),
              found.component(),
              "packing " + found.objective().stream().map(Solved::plain).toList());
      default -> {}
    }
  }

  private void logPipeline(Event.Started started) {
    Pipeline pipeline = started.pipeline();
    terminal.log(started.instance().name() + ": pipeline " + pipeline.name());
    for (Kind kind : pipeline.steps().keySet()) {
      terminal.log("  " + kind.id() + "=" + String.join(",", pipeline.ids(kind)));
    }
    pipeline
        .settings()
        .forEach((id, settings) ->
            settings
                .values()
                .forEach((name, value) -> terminal.log("  " + id + "." + name + "=" + value)));
  }

  private void log(double seconds, String component, String message) {
    terminal.log(String.format(Locale.ROOT, "%8.3f s  %s: %s", seconds, component, message));
  }

  /** Prints what each component did in the run. */
  synchronized void printEfforts() {
    List<List<String>> rows =
        efforts.stream()
            .map(effort ->
                List.of(
                    effort.kind().id(),
                    effort.id(),
                    Long.toString(effort.calls()),
                    Long.toString(effort.successes()),
                    String.format(Locale.ROOT, "%.3f", effort.seconds())))
            .toList();
    TextTable.lines(List.of("Kind", "Component", "Calls", "Successes", "Seconds"), rows)
        .forEach(terminal::log);
  }
}
