package org.packwright.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.packwright.api.component.Kind;
import org.packwright.api.run.Result;

/** The figures of a campaign, for each set of instances and each pipeline. */
final class Summary {
  private static final List<String> HEADINGS =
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
          "Pricing %",
          "Root bound",
          "Root gap %");

  /** The shift of the shifted geometric mean, which keeps very short runs from dominating it. */
  private static final double SHIFT_SECONDS = 1;

  /** Times are stored to a millisecond. */
  static final double LEAST_SECONDS = 0.001;

  private final List<Outcome> outcomes;

  /** Takes outcomes that know the best packing of their instance. */
  Summary(List<Outcome> outcomes) {
    this.outcomes = outcomes;
  }

  /** A row for each set and pipeline. */
  Table table() {
    List<List<String>> rows = new ArrayList<>();
    bySet(outcomes)
        .forEach((set, members) ->
            grouped(members, Trial::contender)
                .forEach((contender, runs) -> rows.add(row(set, contender, runs))));
    return new Table(
        "Summary",
        "summary.csv",
        HEADINGS,
        Set.of("Set", "Pipeline"),
        rows,
        "A run that proved nothing counts with its time limit. The shifted mean is geometric, with a"
            + " shift of 1 s. Gaps are means, taken in the first stage that differs; the best is the"
            + " best packing known or found by any run. The root bound is the first stage's before"
            + " any branching, and its gap is to the best.");
  }

  /** The runs of each set and, with several sets, of all together. */
  static Map<String, List<Outcome>> bySet(List<Outcome> outcomes) {
    Map<String, List<Outcome>> sets = grouped(outcomes, Trial::set);
    if (sets.size() > 1) {
      sets.put(sets.containsKey("all sets") ? "all sets together" : "all sets", outcomes);
    }
    return sets;
  }

  static Map<String, List<Outcome>> grouped(List<Outcome> outcomes, Function<Trial, String> key) {
    return outcomes.stream()
        .collect(
            Collectors.groupingBy(
                outcome -> key.apply(outcome.trial()), LinkedHashMap::new, Collectors.toList()));
  }

  private static List<String> row(String set, String contender, List<Outcome> runs) {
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
        figure(100 * runs.stream().mapToDouble(run -> run.secondsOf(Kind.PRICER)).sum() / total, 0),
        figure(
            mean(
                runs,
                run ->
                    run.rootBound().isEmpty()
                        ? Double.NaN
                        : run.rootBound().getFirst().doubleValue()),
            2),
        figure(mean(runs, Summary::rootGap), 2));
  }

  private static List<BigDecimal> bestFor(Outcome run) {
    return run.trial().known().upper();
  }

  static double rootGap(Outcome run) {
    return percentApart(run.rootBound(), bestFor(run));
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

  static <T> String count(List<T> runs, Predicate<T> test) {
    return String.valueOf(runs.stream().filter(test).count());
  }

  static <T> double mean(List<T> runs, ToDoubleFunction<T> value) {
    return runs.stream().mapToDouble(value).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  static String figure(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "";
  }
}
