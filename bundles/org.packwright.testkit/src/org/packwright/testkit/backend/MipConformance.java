package org.packwright.testkit.backend;

import static org.packwright.testkit.backend.Findings.near;
import static org.packwright.testkit.backend.Findings.require;
import static org.packwright.testkit.backend.Findings.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LpRow;
import org.packwright.api.lp.MipBackend;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;

/** Holds a MIP back end to the contract of {@link MipBackend}. */
public final class MipConformance {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int SPLIT_ROWS = 6;
  private static final int SPLIT_ITEMS = 50;

  private final MipBackend backend;

  private MipConformance(MipBackend backend) {
    this.backend = backend;
  }

  /** What the back end gets wrong, one entry for each check that fails; empty if it conforms. */
  public static List<String> failures(MipBackend backend) {
    MipConformance suite = new MipConformance(backend);
    Findings findings = new Findings();
    findings.check("edge cases", suite::edgeCases);
    findings.check("enumeration, cutoff and start", 16, suite::againstEnumeration);
    findings.check("node limit", 1, suite::nodeLimit);
    findings.check("time limit", 1, random -> suite.stops(random, true));
    findings.check("interruption", 1, random -> suite.stops(random, false));
    findings.check("native memory", suite::releasesMemory);
    return findings.failures();
  }

  private void edgeCases() {
    MipModel model = new MipModel();
    requireOptimum(model, MipOptions.DEFAULTS, 0);
    model.addContinuous(1, 0, INFINITY);
    model.addRow(1, INFINITY, Map.of(0, 2));
    requireOptimum(model, MipOptions.DEFAULTS, 0.5);
    model.addInteger(-1, 0, INFINITY);
    model.addRow(-INFINITY, 7, Map.of(1, 2));
    requireOptimum(model, MipOptions.DEFAULTS, -2.5);
    model.addRow(1, 1, Map.of());
    requireOptimum(model, MipOptions.DEFAULTS, INFINITY);
  }

  private void againstEnumeration(RandomGenerator random) {
    MipModel model = new MipModel();
    int[] all = IntStream.range(0, 6).toArray();
    for (int j = 0; j < all.length; j++) {
      model.addInteger(random.nextInt(-9, 10), -random.nextInt(2), random.nextInt(1, 3));
    }
    for (int i = 0; i < 3; i++) {
      double side = random.nextInt(-3, 12);
      model.addRow(
          new LpRow(
              i == 0 ? -INFINITY : side,
              side + random.nextInt(3),
              all,
              random.ints(all.length, -4, 8).asDoubleStream().toArray()));
    }
    double optimum = enumerate(model, new double[all.length], 0);
    requireOptimum(model, MipOptions.DEFAULTS.withStart(new double[all.length]), optimum);
    requireOptimum(model, MipOptions.DEFAULTS.withCutoff(optimum + 0.5), optimum);
    requireOptimum(model, MipOptions.DEFAULTS.withCutoff(optimum), optimum);
  }

  private void requireOptimum(MipModel model, MipOptions options, double optimum) {
    MipResult result = solve(model, options, StopSignal.NEVER);
    require(result.complete(), "a small model is left open");
    double found = result.values().map(values -> cost(model, values)).orElse(INFINITY);
    double expected = optimum < options.cutoff() ? optimum : INFINITY;
    require(
        near(found, expected),
        "under the cutoff " + options.cutoff() + " it finds " + found + " instead of " + expected);
    require(
        near(result.bound(), Math.min(optimum, options.cutoff())),
        "the bound is " + result.bound() + " for the optimum " + optimum);
  }

  private void nodeLimit(RandomGenerator random) {
    double[] planted = new double[SPLIT_ITEMS + 2 * SPLIT_ROWS];
    MipModel model = marketSplit(random, planted);
    MipOptions limited = MipOptions.DEFAULTS.withNodeLimit(1);
    MipResult result = solve(model, limited, StopSignal.NEVER);
    requireHonest(model, result);
    require(
        Arrays.equals(
            result.values().orElse(null),
            solve(model, limited, StopSignal.NEVER).values().orElse(null)),
        "two equal solves differ");
    MipResult started = solve(model, limited.withStart(planted), StopSignal.NEVER);
    require(
        started.values().isPresent() && near(cost(model, started.values().get()), 0),
        "an optimal start is not used");
  }

  private void stops(RandomGenerator random, boolean announced) {
    MipModel model = marketSplit(random, new double[SPLIT_ITEMS]);
    Deadline deadline = new Deadline(announced);
    MipResult result = solve(model, MipOptions.DEFAULTS, deadline);
    deadline.requireKept();
    requireHonest(model, result);
  }

  private static void requireHonest(MipModel model, MipResult result) {
    require(result.bound() <= 1e-6, "the bound " + result.bound() + " is above the optimum 0");
    require(
        !result.complete()
            || result.values().filter(values -> near(cost(model, values), 0)).isPresent(),
        "an unfinished search is called complete");
  }

  /** Equations with a planted solution of cost zero, which branch-and-bound takes hours to find. */
  private static MipModel marketSplit(RandomGenerator random, double[] planted) {
    MipModel model = new MipModel();
    for (int j = 0; j < SPLIT_ITEMS; j++) {
      planted[model.addInteger(0, 0, 1)] = random.nextInt(2);
    }
    for (int i = 0; i < SPLIT_ROWS; i++) {
      Map<Integer, Integer> row = new HashMap<>();
      double side = 0;
      for (int j = 0; j < SPLIT_ITEMS; j++) {
        int weight = random.nextInt(1, 100);
        row.put(j, weight);
        side += weight * planted[j];
      }
      row.put(model.addContinuous(1, 0, INFINITY), 1);
      row.put(model.addContinuous(1, 0, INFINITY), -1);
      model.addRow(side, side, row);
    }
    return model;
  }

  private void releasesMemory() {
    MipModel model = new MipModel();
    for (int j = 0; j < 3000; j++) {
      model.addRow(1, INFINITY, Map.of(model.addInteger(1, 0, 5), 2));
    }
    NativeHeap.requireReleased(() -> solve(model, MipOptions.DEFAULTS, StopSignal.NEVER));
  }

  private MipResult solve(MipModel model, MipOptions options, StopSignal stop) {
    MipResult result = backend.solve(model, options, Settings.DEFAULTS, stop);
    result
        .values()
        .ifPresent(
            values -> require(feasible(model, values), "a solution that it returns is infeasible"));
    return result;
  }

  private static double enumerate(MipModel model, double[] values, int next) {
    if (next == values.length) {
      return feasible(model, values) ? cost(model, values) : INFINITY;
    }
    double best = INFINITY;
    MipModel.Variable variable = model.variables().get(next);
    for (values[next] = variable.lower(); values[next] <= variable.upper(); values[next]++) {
      best = Math.min(best, enumerate(model, values, next + 1));
    }
    return best;
  }

  private static boolean feasible(MipModel model, double[] values) {
    for (int j = 0; j < values.length; j++) {
      MipModel.Variable variable = model.variables().get(j);
      if (!within(values[j], variable.lower(), variable.upper())
          || (variable.integer() && !near(values[j], Math.rint(values[j])))) {
        return false;
      }
    }
    return model.rows().stream()
        .allMatch(row ->
            within(
                IntStream.range(0, row.columns().length)
                    .mapToDouble(k -> row.coefficients()[k] * values[row.columns()[k]])
                    .sum(),
                row.lower(),
                row.upper()));
  }

  private static double cost(MipModel model, double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(j -> model.variables().get(j).cost() * values[j])
        .sum();
  }
}
