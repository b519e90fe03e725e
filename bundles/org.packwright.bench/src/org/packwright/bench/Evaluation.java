package org.packwright.bench;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.packwright.api.data.Fields;
import org.packwright.api.run.Result;

/** What a campaign's runs show, once all runs of each instance are held against each other. */
final class Evaluation {
  final Plan plan;
  final List<Outcome> outcomes;

  /** The pipelines that made a false claim. Their other times are no evidence either. */
  final List<String> discredited;

  final Profile profile;

  Evaluation(Plan plan, Collection<Outcome> finished) {
    this.plan = plan;
    outcomes = crossChecked(finished);
    discredited =
        outcomes.stream()
            .filter(run -> run.contradiction().isPresent())
            .map(run -> run.trial().contender())
            .distinct()
            .toList();
    profile = new Profile(credible());
  }

  /** Every packing was checked against its instance, so it refutes any bound above it. */
  private static List<Outcome> crossChecked(Collection<Outcome> runs) {
    Map<Fields, Outcome> best = new HashMap<>();
    for (Outcome run : runs) {
      if (run.result().hasPacking()) {
        best.merge(
            run.trial().content(),
            run,
            (one, other) ->
                Known.compare(one.result().objective(), other.result().objective()) <= 0
                    ? one
                    : other);
      }
    }
    return runs.stream()
        .map(run -> run.knowing(best.getOrDefault(run.trial().content(), run)))
        .toList();
  }

  private List<Outcome> credible() {
    return outcomes.stream().filter(run -> !discredited.contains(run.trial().contender())).toList();
  }

  /** A sentence for each contradiction. */
  List<String> faults() {
    return outcomes.stream()
        .flatMap(run ->
            run.contradiction().stream()
                .map(fault ->
                    "the pipeline \"%s\" on %s, seed %s: %s"
                        .formatted(
                            run.trial().contender(),
                            run.trial().instance(),
                            run.trial().seed(),
                            fault)))
        .toList();
  }

  boolean isClean() {
    return discredited.isEmpty()
        && outcomes.stream().noneMatch(run -> run.result().status() == Result.Status.ERROR);
  }

  Table summary() {
    return new Summary(outcomes).table();
  }

  /** The summary, the paired comparisons and the published figures; any may be without rows. */
  List<Table> tables() {
    return List.of(
        summary(), Comparisons.of(credible()), Published.beside(plan.published(), outcomes));
  }

  Table runs() {
    return new Table(
        "Runs",
        "runs.csv",
        List.of(
            "Set",
            "Instance",
            "Pipeline",
            "Seed",
            "Status",
            "Objective",
            "Bound",
            "Seconds",
            "Nodes",
            "Remark",
            "Root bound",
            "Root gap %",
            "Exact",
            "Proof check s"),
        Set.of("Set", "Instance", "Pipeline", "Status", "Remark"),
        outcomes.stream().map(Evaluation::row).toList(),
        "");
  }

  private static List<String> row(Outcome outcome) {
    Trial trial = outcome.trial();
    Result result = outcome.result();
    return List.of(
        trial.set(),
        trial.instance(),
        trial.contender(),
        String.valueOf(trial.seed()),
        result.status().id(),
        stages(result.objective()),
        stages(result.bound()),
        Summary.figure(result.seconds(), 3),
        String.valueOf(result.nodes()),
        outcome.contradiction().map(fault -> "WRONG: " + fault).orElse(result.message()),
        stages(outcome.rootBound()),
        Summary.figure(Summary.rootGap(outcome), 2),
        String.valueOf(result.exact()),
        Summary.figure(outcome.checkSeconds(), 4));
  }

  private static String stages(List<BigDecimal> values) {
    return values.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(" "));
  }
}
