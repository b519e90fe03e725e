package org.packwright.bench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.packwright.api.component.Kind;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Result;

/**
 * How a trial ended.
 *
 * @param result without its bins, which the engine has checked
 * @param rootBound the first stage's bound before any branching; empty if there was none
 * @param secondsByKind where the time went
 * @param setting the pipeline as it ran, the versions, the hardware, and the figures of any proof
 */
record Outcome(
    Trial trial, Result result, List<BigDecimal> rootBound, Fields secondsByKind, Fields setting) {
  static final String FORMAT = "packwright-outcome/1";

  static Outcome failed(Trial trial, double seconds, String message) {
    return new Outcome(
        trial,
        Result.without(trial.instance(), Result.Status.ERROR, seconds, message),
        List.of(),
        Fields.EMPTY,
        Machine.describe());
  }

  /** This outcome, to be held against another run's packing too. */
  Outcome knowing(Outcome other) {
    String finder = "\"" + other.trial.contender() + "\", seed " + other.trial.seed();
    Known known = trial.known().with(other.result.objective(), finder);
    return new Outcome(trial.withKnown(known), result, rootBound, secondsByKind, setting);
  }

  /** This outcome, with what a check of its certificate took. */
  Outcome checkedIn(double seconds, long bytes) {
    Fields proof =
        Fields.of(
            "checkSeconds",
            BigDecimal.valueOf(seconds).setScale(4, RoundingMode.HALF_UP),
            "bytes",
            bytes);
    return new Outcome(trial, result, rootBound, secondsByKind, setting.with("proof", proof));
  }

  /** NaN without a proof. */
  double checkSeconds() {
    return setting.has("proof")
        ? setting.object("proof").number("checkSeconds").doubleValue()
        : Double.NaN;
  }

  Optional<String> contradiction() {
    return trial.known().contradiction(result);
  }

  boolean solved() {
    return (result.status() == Result.Status.OPTIMAL || result.status() == Result.Status.INFEASIBLE)
        && contradiction().isEmpty();
  }

  /** Whether the run missed its limit, so that a component may still be at work. */
  boolean overran() {
    return result.seconds() >= trial.limits().seconds() + 0.5;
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
        "rootBound",
        rootBound,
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
        json.has("rootBound") ? json.numbers("rootBound") : List.of(),
        json.object("secondsByKind"),
        json.object("setting"));
  }
}
