package org.packwright.testkit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Bound;

/** A bound is never too high, and rounding skips no value that a packing has. */
final class BoundCheck {
  private static final int AROUND_THE_OPTIMUM = 5;

  private BoundCheck() {}

  static void run(Trial trial, Bound bound) {
    trial.drawCutoff();
    Bound.Worker worker = bound.start(trial);
    PatternProblem root = trial.root();
    long value;
    String claim;
    try {
      value = worker.bound(root);
      claim = "its bound is " + value;
    } catch (InfeasibleException e) {
      value = Long.MAX_VALUE;
      claim = "it says that there is no packing (" + e.getMessage() + ")";
    }
    refute(trial, root, byValue(root, trial.packings(root)).headMap(value), claim);
    if (value != Long.MIN_VALUE) {
      trial.answered();
    }
    for (PatternProblem node : trial.path()) {
      rounding(trial, worker, trial.asking(node));
    }
  }

  private static void rounding(Trial trial, Bound.Worker worker, PatternProblem node) {
    TreeMap<Long, Packing> packings = byValue(node, trial.belowCutoff(node));
    long optimum = packings.isEmpty() ? 0 : packings.firstKey();
    long previous = Long.MIN_VALUE;
    for (long value = optimum - AROUND_THE_OPTIMUM;
        value <= optimum + AROUND_THE_OPTIMUM;
        value++) {
      long rounded = worker.roundUp(node, value);
      String claim = "it rounds " + value + " up to " + rounded;
      if (rounded < value || rounded < previous) {
        throw trial.violation(claim + ", which is below " + Math.max(value, previous));
      }
      refute(trial, node, packings.subMap(value, rounded), claim);
      if (rounded > value) {
        trial.answered();
      }
      previous = rounded;
    }
  }

  private static TreeMap<Long, Packing> byValue(PatternProblem problem, List<Packing> packings) {
    TreeMap<Long, Packing> byValue = new TreeMap<>();
    packings.forEach(packing -> byValue.putIfAbsent(Oracle.value(problem, packing), packing));
    return byValue;
  }

  private static void refute(
      Trial trial, PatternProblem problem, Map<Long, Packing> excluded, String claim) {
    for (var packing : excluded.entrySet()) {
      throw trial.violation(
          claim
              + ", but "
              + Words.of(problem, packing.getValue())
              + " has the value "
              + packing.getKey());
    }
  }
}
