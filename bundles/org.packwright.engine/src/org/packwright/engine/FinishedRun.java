package org.packwright.engine;

import java.util.List;
import org.packwright.api.component.Pipeline;
import org.packwright.api.run.Event;
import org.packwright.api.run.Listener;
import org.packwright.api.run.Request;
import org.packwright.api.run.Result;
import org.packwright.api.run.Run;

/**
 * A run that was over before it began, because its instance could not be stated as a pattern
 * problem.
 */
final class FinishedRun implements Run {
  private final Result result;

  FinishedRun(Request request, Result.Status status, long startedNanos, String message) {
    result =
        Result.without(
            request.instance().name(), status, (System.nanoTime() - startedNanos) / 1e9, message);
    for (Listener listener : request.listeners()) {
      listener.on(new Event.Started(request.instance(), request.pipeline(), List.of()));
      listener.on(new Event.Finished(result));
    }
  }

  @Override
  public void pause() {}

  @Override
  public void resume() {}

  @Override
  public void stepRound() {}

  @Override
  public void stepNode() {}

  @Override
  public void cancel() {}

  @Override
  public void swap(Pipeline pipeline) {}

  @Override
  public Result await() {
    return result;
  }
}
