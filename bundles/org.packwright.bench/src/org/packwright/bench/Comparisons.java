package org.packwright.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;

/**
 * Says which differences in time are more than noise: a paired t-test on logarithms, with Holm's
 * correction for the number of pairs of pipelines in a set.
 */
final class Comparisons {
  private static final double LEVEL = 0.05;

  /** Beyond so many pipelines, each is compared with the first only. */
  private static final int MOST_FOR_ALL_PAIRS = 8;

  private record Pair(String pipeline, String reference, int size, double ratio, double chance) {}

  private Comparisons() {}

  static Table of(List<Outcome> outcomes) {
    List<List<String>> rows = new ArrayList<>();
    Summary.bySet(outcomes).forEach((set, runs) -> rows.addAll(rows(set, pairs(runs))));
    return new Table(
        "Differences in time",
        "comparisons.csv",
        List.of("Set", "Pipeline", "Against", "Pairs", "Time ratio", "p", "Verdict"),
        Set.of("Set", "Pipeline", "Against", "Verdict"),
        rows,
        "The ratio is a geometric mean over the same instances. p is from a paired t-test on the"
            + " logarithms of the times, with Holm's correction; from 0.05 up, a difference is within"
            + " noise.");
  }

  private static List<Pair> pairs(List<Outcome> runs) {
    var pipelines = List.copyOf(Summary.grouped(runs, Trial::contender).entrySet());
    int references = pipelines.size() <= MOST_FOR_ALL_PAIRS ? pipelines.size() : 1;
    List<Pair> pairs = new ArrayList<>();
    for (int first = 0; first < references; first++) {
      var reference = pipelines.get(first);
      for (var pipeline : pipelines.subList(first + 1, pipelines.size())) {
        double[] logs = logRatios(pipeline.getValue(), reference.getValue());
        double chance = logs.length < 2 ? Double.NaN : new TTest().tTest(0, logs);
        pairs.add(
            new Pair(
                pipeline.getKey(),
                reference.getKey(),
                logs.length,
                Math.exp(StatUtils.mean(logs)),
                Double.isNaN(chance) ? 1 : chance));
      }
    }
    return pairs;
  }

  /** One for each instance, as its seeds are not independent; of a single instance, one a seed. */
  private static double[] logRatios(List<Outcome> runs, List<Outcome> references) {
    Map<List<Object>, Double> seconds = new HashMap<>();
    references.forEach(run -> seconds.put(run.trial().block(), run.chargedSeconds()));
    Map<Object, List<Double>> byInstance = new LinkedHashMap<>();
    for (Outcome run : runs) {
      Double reference = seconds.get(run.trial().block());
      if (reference != null) {
        byInstance
            .computeIfAbsent(run.trial().content(), _ -> new ArrayList<>())
            .add(logRatio(run.chargedSeconds(), reference));
      }
    }
    return byInstance.size() == 1
        ? byInstance.values().stream().flatMap(List::stream).mapToDouble(log -> log).toArray()
        : byInstance.values().stream()
            .mapToDouble(logs -> logs.stream().mapToDouble(log -> log).average().orElseThrow())
            .toArray();
  }

  /** Times that differ by their rounding alone are equal. */
  private static double logRatio(double seconds, double reference) {
    return Math.abs(seconds - reference) < 1.5 * Summary.LEAST_SECONDS
        ? 0
        : Math.log(
            Math.max(seconds, Summary.LEAST_SECONDS) / Math.max(reference, Summary.LEAST_SECONDS));
  }

  private static List<List<String>> rows(String set, List<Pair> pairs) {
    Map<Pair, Double> corrected = new HashMap<>();
    double highest = 0;
    for (Pair pair : pairs.stream().sorted(Comparator.comparingDouble(Pair::chance)).toList()) {
      highest = Math.clamp((pairs.size() - corrected.size()) * pair.chance, highest, 1);
      corrected.put(pair, highest);
    }
    return pairs.stream().map(pair -> row(set, pair, corrected.getOrDefault(pair, 1.0))).toList();
  }

  private static List<String> row(String set, Pair pair, double chance) {
    String verdict = chance >= LEVEL ? "within noise" : pair.ratio < 1 ? "faster" : "slower";
    return List.of(
        set,
        pair.pipeline,
        pair.reference,
        String.valueOf(pair.size),
        Summary.figure(pair.ratio, 2),
        pair.size < 2 ? "" : Summary.figure(chance, 3),
        pair.size < 2 ? "too few runs to tell" : verdict);
  }
}
