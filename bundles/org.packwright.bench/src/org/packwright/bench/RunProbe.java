package org.packwright.bench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Result;

/** Collects what an outcome says beyond the result. */
final class RunProbe implements Listener {
  private final Trial trial;
  private final Map<String, BigDecimal> secondsByKind = new TreeMap<>();
  private Pipeline ran;
  private List<BigDecimal> rootBound = List.of();
  private boolean branched;

  RunProbe(Trial trial) {
    this.trial = trial;
    ran = trial.pipeline();
  }

  @Override
  public boolean watchesTree() {
    return true;
  }

  @Override
  public synchronized void on(Event event) {
    switch (event) {
      case Event.Started start -> ran = start.pipeline();
      case Event.NodeCreated node -> branched |= node.stage() == 0 && node.parent() >= 0;
      case Event.BoundImproved better when better.stage() == 0 && !branched ->
          rootBound = List.of(better.bound());
      case Event.Progress progress -> {
        secondsByKind.clear();
        for (Event.Effort effort : progress.efforts()) {
          secondsByKind.merge(
              effort.kind().id(),
              BigDecimal.valueOf(effort.seconds()).setScale(4, RoundingMode.HALF_UP),
              BigDecimal::add);
        }
      }
      default -> {}
    }
  }

  synchronized Outcome outcome(Result result) {
    return new Outcome(
        trial,
        result,
        result.bound().isEmpty() ? List.of() : rootBound,
        Fields.from(secondsByKind, 0),
        Machine.describe().with("pipeline", ran.toFields()));
  }
}
