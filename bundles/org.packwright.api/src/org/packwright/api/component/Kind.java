package org.packwright.api.component;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.data.InputException;

/** A component's one job. Later releases may add kinds, so switch on it with a default. */
public enum Kind {
  VARIANT,
  FORMAT,
  GENERATOR,
  PRESET,
  SOLVER,
  BOUND,
  HEURISTIC,
  PRICER,
  STABILIZER,
  CUTS,
  REDUCTION,
  BRANCHING,
  SELECTION,
  SEARCH,
  LP,
  MIP;

  /** The name in pipelines and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether pipelines name components of this kind. */
  public boolean inPipelines() {
    return compareTo(SOLVER) >= 0;
  }

  /** Whether a run uses only the first listed component that is available and fits the problem. */
  public boolean single() {
    return this == SOLVER || compareTo(SELECTION) >= 0;
  }

  /**
   * The kind with this id.
   *
   * @throws InputException if there is none
   */
  public static Kind of(String id) {
    return Stream.of(values())
        .filter(kind -> kind.id().equals(id))
        .findFirst()
        .orElseThrow(() ->
            new InputException(
                "unknown component kind \""
                    + id
                    + "\"; the kinds are "
                    + Stream.of(values()).map(Kind::id).collect(Collectors.joining(", "))));
  }
}
