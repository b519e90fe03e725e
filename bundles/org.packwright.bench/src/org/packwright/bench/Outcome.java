package org.packwright.bench;

import java.math.BigDecimal;
import java.util.Optional;
import org.packwright.api.component.Kind;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Result;

/**
 * How a trial ended.
 *
 * @param result without its bins, which the engine has checked
 * @param secondsByKind where the time went
 * @param setting the pipeline as it ran, the versions and the hardware
 */
record Outcome(Trial trial, Result result, Fields secondsByKind, Fields setting) {
  static final String FORMAT = "packwright-outcome/1";

  static Outcome failed(Trial trial, double seconds, String message) {
    return new Outcome(
        trial,
        Result.without(trial.instance(), Result.Status.ERROR, seconds, message),
        Fields.EMPTY,
        Machine.describe());
  }

  Optional<String> contradiction() {
    return trial.known().contradiction(result);
  }

  boolean solved() {
    return (result.status() == Result.Status.OPTIMAL || result.status() == Result.Status.INFEASIBLE)
        && contradiction().isEmpty();
  }

  /** The time for means and profiles: a run that proved nothing counts with its limit. */
  double chargedSeconds() {
    return solved() ? result.seconds() : trial.limits().seconds();
  }

  double secondsOf(Kind kind) {
    return secondsByKind.number(kind.id(), BigDecimal.ZERO).doubleValue();
  }

  /** Each line names its trial in full, so that a results file stands on its own. */
  Fields toFields() {
    return Fields.of(
        "format",
        FORMAT,
        "key",
        trial.key(),
        "run",
        trial.toFields(),
        "result",
        result.toFields().without("bins"),
        "secondsByKind",
        secondsByKind,
        "setting",
        setting);
  }

  static Outcome from(Fields json, Trial trial) {
    Plan.requireFormat(json, FORMAT);
    return new Outcome(
        trial,
        Result.from(json.object("result")),
        json.object("secondsByKind"),
        json.object("setting"));
  }
}
