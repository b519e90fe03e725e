package org.packwright.bench;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.api.component.Pipeline;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Result;

/** Made-up runs. */
final class Runs {
  private Runs() {}

  static Trial trial(String instance, String contender) {
    return new Trial(
        "set",
        instance,
        Fields.of("file", instance, "content", instance),
        contender,
        Pipeline.DEFAULT,
        false,
        0,
        new Allowance(BigDecimal.valueOf(15), 64, 1),
        Known.NOTHING);
  }

  /** Its root bound is one below its bound. */
  static Outcome run(
      String instance, String contender, double seconds, long objective, long bound) {
    Result result =
        new Result(
            instance,
            objective == bound ? Result.Status.OPTIMAL : Result.Status.FEASIBLE,
            List.of(BigDecimal.valueOf(objective)),
            List.of(BigDecimal.valueOf(bound)),
            seconds,
            1,
            List.of(),
            "");
    return new Outcome(
        trial(instance, contender),
        result,
        List.of(BigDecimal.valueOf(bound - 1)),
        Fields.of("lp", seconds / 2),
        Fields.EMPTY);
  }

  static Evaluation evaluation(List<Outcome> runs) {
    return new Evaluation(
        new Plan("test", runs.stream().map(Outcome::trial).toList(), List.of()), runs);
  }
}
