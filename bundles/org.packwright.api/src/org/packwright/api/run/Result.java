package org.packwright.api.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;

/**
 * The end of a run.
 *
 * @param instance the instance's name
 * @param objective the packing's value in each stage; empty without a packing
 * @param bound for each stage, lexicographically at most the optimum; it may be shorter if nothing
 *     is known
 * @param bins the packing in its variant's JSON form
 * @param message why there is no packing or no proof; may be empty
 */
public record Result(
    String instance,
    Status status,
    List<BigDecimal> objective,
    List<BigDecimal> bound,
    double seconds,
    long nodes,
    List<Fields> bins,
    String message) {
  /** The value of the {@code format} key of the JSON form. */
  public static final String FORMAT = "packwright-result/1";

  /**
   * {@code OPTIMAL} and {@code INFEASIBLE} are proven. After an {@code ERROR} the result still
   * holds the best valid packing, if any.
   */
  public enum Status {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN,
    ERROR;

    /** The word in the JSON form. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the lists. */
  public Result {
    objective = List.copyOf(objective);
    bound = bound instanceof NotedList ? bound : List.copyOf(bound);
    bins = List.copyOf(bins);
  }

  /**
   * A result that says whether it is {@link #exact}.
   *
   * @since 1.1
   */
  public Result(
      String instance,
      Status status,
      List<BigDecimal> objective,
      List<BigDecimal> bound,
      double seconds,
      long nodes,
      List<Fields> bins,
      String message,
      boolean exact) {
    this(instance, status, objective, new NotedList<>(bound, exact), seconds, nodes, bins, message);
  }

  /**
   * Whether the bound is known not to rest on floating-point tolerances. It does not count for
   * equality.
   *
   * @since 1.1
   */
  public boolean exact() {
    return NotedList.noteOf(bound, Boolean.class).orElse(false);
  }

  /** A result that has only a message. */
  public static Result without(String instance, Status status, double seconds, String message) {
    return new Result(instance, status, List.of(), List.of(), seconds, 0, List.of(), message, true);
  }

  /** Whether a packing was found; it has no bins if there is nothing to pack. */
  public boolean hasPacking() {
    return !objective.isEmpty();
  }

  /** How many stages, from the first on, are proven optimal. */
  public int provenStages() {
    int stage = 0;
    while (stage < Math.min(objective.size(), bound.size())
        && bound.get(stage).compareTo(objective.get(stage)) >= 0) {
      stage++;
    }
    return stage;
  }

  /** This result with another wall time, for callers that count reading too. */
  public Result withSeconds(double total) {
    return new Result(instance, status, objective, bound, total, nodes, bins, message);
  }

  /** The JSON form. */
  public Fields toFields() {
    Fields json =
        Fields.of(
            "format",
            FORMAT,
            "instance",
            instance,
            "status",
            status.id(),
            "objective",
            objective,
            "bound",
            bound,
            "provenStages",
            provenStages(),
            "exact",
            exact(),
            "seconds",
            BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP),
            "nodes",
            nodes,
            "bins",
            bins);
    return message.isEmpty() ? json : json.with("message", message);
  }

  /**
   * Reads the JSON form.
   *
   * @throws InputException if it is malformed or of a later version
   */
  public static Result from(Fields json) {
    if (!json.text("format", FORMAT).equals(FORMAT)) {
      throw json.fault(
          "the format is \"" + json.text("format") + "\"; this release reads " + FORMAT);
    }
    String word = json.text("status");
    Status status =
        Stream.of(Status.values())
            .filter(s -> s.id().equals(word))
            .findFirst()
            .orElseThrow(() -> json.fault("unknown status \"" + word + "\""));
    return new Result(
        json.text("instance", ""),
        status,
        json.has("objective") ? json.numbers("objective") : List.of(),
        json.has("bound") ? json.numbers("bound") : List.of(),
        json.number("seconds", BigDecimal.ZERO).doubleValue(),
        json.whole("nodes", 0),
        json.has("bins") ? json.rows("bins") : List.of(),
        json.text("message", ""),
        json.flag("exact", false));
  }
}
