package org.packwright.api.component;

import java.util.List;
import java.util.Optional;
import org.packwright.api.model.PatternProblem;

/**
 * A swappable part of Packwright, registered as an OSGi service under its kind's interface.
 * Services are stateless and thread-safe: whatever a run must remember lives in the worker that the
 * service starts for it.
 */
public interface PackingComponent {
  /** The declaration; the same on every call. */
  Descriptor descriptor();

  /** The kind, fixed by the kind's interface. */
  Kind kind();

  /**
   * Why this component cannot work on a problem, such as "it needs a single resource". A run leaves
   * such a component out and logs the reason. The problem is the root of an objective stage;
   * misfits that {@link Descriptor#honours()} expresses need no mention here.
   */
  default Optional<String> objection(PatternProblem problem) {
    return Optional.empty();
  }

  /**
   * Whether what this component proves rests on floating-point tolerances, so that a result which
   * relies on it is not {@code exact}. By default that is so if it needs a MIP back end, or an LP
   * back end without the engine's pricing.
   *
   * @since 1.1
   */
  default boolean restsOnTolerances() {
    List<Kind> needs = descriptor().needs();
    return needs.contains(Kind.MIP) || (needs.contains(Kind.LP) && !needs.contains(Kind.PRICER));
  }
}
