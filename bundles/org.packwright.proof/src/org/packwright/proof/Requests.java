package org.packwright.proof;

import java.util.List;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.run.Request;

/** Derives the requests of a certified run's searches. */
final class Requests {
  private Requests() {}

  /** A request with the same instance, pipeline and limits, other components, and no listeners. */
  static Request like(Request original, List<PackingComponent> components) {
    Request request =
        Request.of(original.instance())
            .withPipeline(original.pipeline())
            .withTimeLimit(original.timeLimit())
            .withNodeLimit(original.nodeLimit())
            .withGap(original.gap())
            .withThreads(original.threads())
            .withSeed(original.seed());
    for (PackingComponent component : components) {
      request = request.withComponent(component);
    }
    return request;
  }
}
