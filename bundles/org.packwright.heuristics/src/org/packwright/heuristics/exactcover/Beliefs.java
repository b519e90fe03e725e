package org.packwright.heuristics.exactcover;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Belief propagation over the open patterns of an exact cover problem. It estimates how many covers
 * there are, and the share of them that use each pattern, as if patterns met in no cycles: the
 * Bethe approximation. See Mézard and Montanari (2009), Information, Physics, and Computation.
 */
final class Beliefs {
  /** Keeps the messages of nearly forced and nearly excluded patterns finite. */
  private static final double EXTREME = 1e7;

  private final int copies;
  private final int[][] patterns;
  private int size;

  /** For each copy of each pattern in turn: how strongly the pattern's other copies want it. */
  private final float[] messages;

  private int entries;
  private float[] odds = {};
  private final int usualLength;

  /** How many items the remaining bins hold beyond the usual number, in all. */
  int surplus;

  /**
   * The weight of a pattern grows by this factor with each item. All covers weigh the same whatever
   * it is, but messages alone take very long to settle on the right mix of lengths.
   */
  private double activity = 1;

  Beliefs(List<int[]> all, FullPatterns full) {
    copies = full.classOf.length;
    usualLength = full.usualLength;
    surplus = full.surplus;
    patterns = all.toArray(int[][]::new);
    size = patterns.length;
    entries = all.stream().mapToInt(pattern -> pattern.length).sum();
    messages = new float[entries];
    Arrays.fill(messages, 1);
  }

  Beliefs(Beliefs other) {
    copies = other.copies;
    usualLength = other.usualLength;
    surplus = other.surplus;
    activity = other.activity;
    size = other.size;
    entries = other.entries;
    patterns = Arrays.copyOf(other.patterns, size);
    messages = Arrays.copyOf(other.messages, entries);
  }

  int size() {
    return size;
  }

  /** The copies of all patterns together. */
  int entries() {
    return entries;
  }

  int[] pattern(int index) {
    return patterns[index];
  }

  /** The share of covers that use a pattern, as of the last {@link #update}. */
  double share(int index) {
    return odds[index] / (1.0 + odds[index]);
  }

  void retain(Predicate<int[]> open) {
    int before = size;
    size = 0;
    entries = 0;
    for (int k = 0, at = 0; k < before; k++) {
      int[] pattern = patterns[k];
      if (open.test(pattern)) {
        patterns[size++] = pattern;
        for (int place = 0; place < pattern.length; place++) {
          messages[entries++] = messages[at + place];
        }
      }
      at += pattern.length;
    }
  }

  /** By copy, the patterns that hold it. */
  int[] degrees() {
    int[] degrees = new int[copies];
    for (int k = 0; k < size; k++) {
      for (int copy : patterns[k]) {
        degrees[copy]++;
      }
    }
    return degrees;
  }

  /** By copy, how strongly its patterns want it. */
  double[] totals() {
    double[] totals = new double[copies];
    for (int k = 0, at = 0; k < size; k++) {
      for (int copy : patterns[k]) {
        totals[copy] += messages[at++];
      }
    }
    return totals;
  }

  /**
   * Passes messages for some sweeps, and returns the logarithm of the estimated number of covers.
   */
  double update(int sweeps) {
    double[] totals = totals();
    for (int sweep = 0; sweep < sweeps; sweep++) {
      sweep(totals);
    }
    return entropy(totals);
  }

  private void sweep(double[] totals) {
    double above = Math.max(0, -surplus);
    double below = Math.max(0, surplus);
    for (int k = 0, at = 0; k < size; k++) {
      int[] pattern = patterns[k];
      double inverse = 1;
      for (int place = 0; place < pattern.length; place++) {
        inverse *= rivals(totals[pattern[place]], at + place);
      }
      inverse = 1 / inverse;
      if (pattern.length != usualLength) {
        inverse *= weightOf(pattern);
        double excess = (pattern.length - usualLength) * inverse / (1 + inverse);
        above += Math.max(0, excess);
        below += Math.max(0, -excess);
      }
      for (int copy : pattern) {
        double wish = rivals(totals[copy], at) * inverse;
        float message =
            (float) (wish > EXTREME ? EXTREME : wish < 1 / EXTREME ? 1 / EXTREME : wish);
        totals[copy] += (double) message - messages[at];
        messages[at++] = message;
      }
    }
    if (above > 0 && below > 0) {
      activity =
          Math.clamp(activity * Math.clamp(Math.sqrt(below / above), 0.5, 2), 1 / EXTREME, EXTREME);
    }
  }

  private double weightOf(int[] pattern) {
    double weight = pattern.length > usualLength ? activity : 1;
    for (int length = pattern.length; length < usualLength; length++) {
      weight /= activity;
    }
    return weight;
  }

  /** How strongly a copy's other patterns want it. */
  private double rivals(double total, int entry) {
    double others = total - messages[entry];
    return others > 1 / EXTREME ? others : 1 / EXTREME;
  }

  private double entropy(double[] totals) {
    odds = new float[size];
    double entropy = 0;
    for (double total : totals) {
      entropy += total > 0 ? StrictMath.log(total) : 0;
    }
    // Logarithms are dear, so factors are gathered as long as their product cannot overflow.
    double product = 1;
    for (int k = 0, at = 0; k < size; k++) {
      double rivals = 1;
      double all = 1;
      for (int copy : patterns[k]) {
        rivals *= rivals(totals[copy], at++);
        all *= totals[copy];
      }
      double weight = weightOf(patterns[k]);
      odds[k] = (float) Math.min(EXTREME, weight / rivals);
      product *= (rivals + weight) / all;
      if (product < 1e-100 || product > 1e100) {
        entropy += StrictMath.log(product);
        product = 1;
      }
    }
    return entropy + StrictMath.log(product) - surplus * StrictMath.log(activity);
  }
}
