package org.packwright.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.run.Engine;
import org.packwright.api.run.Event;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;

/** What {@code --stats} would show, summed over some runs. */
public final class Efforts {
  private final Map<String, Long> calls = new HashMap<>();
  private final Map<String, Long> successes = new HashMap<>();

  /** Makes a run, and adds its figures. */
  public Result add(Request request) {
    AtomicReference<List<Event.Effort>> last = new AtomicReference<>(List.of());
    Result result =
        Services.get(Engine.class)
            .solve(
                request.withListener(event -> {
                  if (event instanceof Event.Progress progress) {
                    last.set(progress.efforts());
                  }
                }));
    assertNotEquals(Result.Status.ERROR, result.status(), result.message());
    for (Event.Effort effort : last.get()) {
      calls.merge(effort.id(), effort.calls(), Long::sum);
      successes.merge(effort.id(), effort.successes(), Long::sum);
    }
    return result;
  }

  public long calls(String id) {
    return calls.getOrDefault(id, 0L);
  }

  public long successes(String id) {
    return successes.getOrDefault(id, 0L);
  }

  /** The components of a pipeline without a success; for solver and search, without a call. */
  public List<String> idle(Pipeline pipeline) {
    return pipeline.steps().keySet().stream()
        .flatMap(kind ->
            pipeline.ids(kind).stream()
                .filter(id ->
                    (kind == Kind.SOLVER || kind == Kind.SEARCH ? calls(id) : successes(id)) == 0))
        .toList();
  }
}
