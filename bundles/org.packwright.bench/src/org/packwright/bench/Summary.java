package org.packwright.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.component.Kind;
import org.packwright.api.run.Result;

/** The figures of a campaign, for each set of instances and each pipeline. */
final class Summary {
  static final List<String> HEADINGS =
      List.of(
          "Set",
          "Pipeline",
          "Runs",
          "Solved",
          "Wrong",
          "Errors",
          "Mean s",
          "Shifted mean s",
          "Geometric mean s",
          "Max s",
          "Nodes",
          "Gap %",
          "Above best %",
          "Bound below best %",
          "LP %",
          "Pricing %");

  /** The shift of the shifted geometric mean, which keeps very short runs from dominating it. */
  private static final double SHIFT_SECONDS = 1;

  /** Times are stored to a millisecond. */
  static final double LEAST_SECONDS = 0.001;

  private final List<Outcome> outcomes;
  private final Map<List<Object>, List<BigDecimal>> best = new HashMap<>();

  Summary(List<Outcome> outcomes) {
    this.outcomes = outcomes;
    for (Outcome outcome : outcomes) {
      Stream.of(outcome.result().objective(), outcome.trial().known().upper())
          .filter(values -> !values.isEmpty())
          .forEach(values ->
              best.merge(
                  instanceOf(outcome),
                  values,
                  (one, other) -> Known.compare(one, other) <= 0 ? one : other));
    }
  }

  static List<Object> instanceOf(Outcome outcome) {
    return List.of(outcome.trial().set(), outcome.trial().source());
  }

  /**
   * A row for each set and pipeline and, with several sets, one for each pipeline over all of them.
   */
  List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    Map<String, List<Outcome>> sets = grouped(outcomes, Trial::set);
    sets.forEach((set, members) ->
        grouped(members, Trial::contender)
            .forEach((contender, runs) -> rows.add(row(set, contender, runs))));
    if (sets.size() > 1) {
      grouped(outcomes, Trial::contender)
          .forEach((contender, runs) -> rows.add(row("all sets", contender, runs)));
    }
    return rows;
  }

  static Map<String, List<Outcome>> grouped(List<Outcome> outcomes, Function<Trial, String> key) {
    return outcomes.stream()
        .collect(
            Collectors.groupingBy(
                outcome -> key.apply(outcome.trial()), LinkedHashMap::new, Collectors.toList()));
  }

  private List<String> row(String set, String contender, List<Outcome> runs) {
    double total = runs.stream().mapToDouble(run -> run.result().seconds()).sum();
    return List.of(
        set,
        contender,
        String.valueOf(runs.size()),
        count(runs, Outcome::solved),
        count(runs, run -> run.contradiction().isPresent()),
        count(runs, run -> run.result().status() == Result.Status.ERROR),
        figure(mean(runs, Outcome::chargedSeconds), 3),
        figure(
            Math.exp(mean(runs, run -> Math.log(run.chargedSeconds() + SHIFT_SECONDS)))
                - SHIFT_SECONDS,
            3),
        figure(
            Math.exp(mean(runs, run -> Math.log(Math.max(LEAST_SECONDS, run.chargedSeconds())))),
            3),
        figure(runs.stream().mapToDouble(Outcome::chargedSeconds).max().orElse(0), 2),
        figure(mean(runs, run -> run.result().nodes()), 0),
        figure(mean(runs, run -> percentApart(run.result().bound(), run.result().objective())), 2),
        figure(mean(runs, run -> percentApart(run.result().objective(), bestFor(run))), 2),
        figure(mean(runs, run -> percentApart(run.result().bound(), bestFor(run))), 2),
        figure(100 * runs.stream().mapToDouble(run -> run.secondsOf(Kind.LP)).sum() / total, 0),
        figure(
            100 * runs.stream().mapToDouble(run -> run.secondsOf(Kind.PRICER)).sum() / total, 0));
  }

  private List<BigDecimal> bestFor(Outcome run) {
    return best.getOrDefault(instanceOf(run), List.of());
  }

  /**
   * The relative difference in the first stage that differs; NaN if a side is missing. From zero,
   * any difference is 100%.
   */
  private static double percentApart(List<BigDecimal> values, List<BigDecimal> reference) {
    for (int stage = 0; stage < Math.min(values.size(), reference.size()); stage++) {
      double difference = values.get(stage).subtract(reference.get(stage)).abs().doubleValue();
      if (difference > 0) {
        return reference.get(stage).signum() == 0
            ? 100
            : 100 * difference / reference.get(stage).abs().doubleValue();
      }
    }
    return values.isEmpty() || reference.isEmpty() ? Double.NaN : 0;
  }

  private static String count(List<Outcome> runs, Predicate<Outcome> test) {
    return String.valueOf(runs.stream().filter(test).count());
  }

  private static double mean(List<Outcome> runs, ToDoubleFunction<Outcome> value) {
    return runs.stream().mapToDouble(value).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  static String figure(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "";
  }
}
