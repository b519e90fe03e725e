package org.packwright.api.run;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.InputException;

/**
 * Runs pipelines on instances, any number side by side. An OSGi service; not for clients to
 * implement.
 */
@ProviderType
public interface Engine {
  /**
   * Something about a pipeline that its user should know.
   *
   * @param id the component concerned, or an empty text if the kind as a whole is
   * @param fatal whether the pipeline cannot run; otherwise the component is only left out
   */
  record Misfit(Kind kind, String id, String reason, boolean fatal) {}

  /**
   * The request's pipeline with all that it leaves open filled in from the variant's default.
   *
   * @throws InputException if the instance is malformed
   */
  Pipeline resolve(Request request);

  /**
   * Holds the request's pipeline against its instance and the components registered now.
   *
   * @throws InputException if the instance is malformed
   */
  List<Misfit> check(Request request);

  /**
   * Starts a run on a thread of its own.
   *
   * @throws InputException if the instance is malformed or the pipeline has a fatal misfit
   */
  Run start(Request request);

  /** Runs to the end; see {@link #start}. */
  default Result solve(Request request) {
    return start(request).await();
  }
}
