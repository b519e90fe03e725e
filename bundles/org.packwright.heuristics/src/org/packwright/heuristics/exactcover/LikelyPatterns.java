package org.packwright.heuristics.exactcover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A choice among the patterns that are longer than usual, which are too many to list. Beliefs on a
 * random sample tell which copies the shorter patterns serve badly, and the patterns of such copies
 * are likelier to be kept: the priority sampling of Duffield, Lund and Thorup (2007).
 */
final class LikelyPatterns {
  private static final long MOST_STEPS = 100_000_000;
  private static final int SAMPLED_PER_COPY = 40;
  private static final int KEPT_PER_COPY = 6;
  private static final int SWEEPS = 40;
  private static final int PREFIXES_PER_ENTRY = 20;

  private record Rated(int[] pattern, double rating) {}

  private LikelyPatterns() {}

  /** Roughly what choosing them costs, in the entries that a search could rate instead. */
  static double work(FullPatterns full) {
    double prefixes = 1;
    for (int length = 1; length <= full.usualLength; length++) {
      prefixes *= (double) full.classOf.length / length;
    }
    return prefixes / PREFIXES_PER_ENTRY;
  }

  /** Adds them to a list of the shorter patterns, unless even looking at all takes too long. */
  static boolean addTo(FullPatterns full, RandomGenerator random) {
    int copies = full.classOf.length;
    List<int[]> sample = best(full, SAMPLED_PER_COPY * copies, _ -> random.nextDouble());
    if (sample.isEmpty()) {
      return false;
    }
    sample.addAll(full.patterns);
    Beliefs beliefs = new Beliefs(sample, full);
    beliefs.update(SWEEPS);
    double[] totals = beliefs.totals();

    return full.patterns.addAll(
        best(
            full,
            KEPT_PER_COPY * copies,
            pattern -> {
              double odds = 1 / random.nextDouble();
              for (int copy : pattern) {
                odds /= totals[copy];
              }
              return odds;
            }));
  }

  private static List<int[]> best(FullPatterns full, int most, ToDoubleFunction<int[]> rating) {
    Queue<Rated> best = new PriorityQueue<>(Comparator.comparingDouble(Rated::rating));
    boolean complete =
        full.visit(
            full.usualLength + 1,
            MOST_STEPS,
            pattern -> {
              double rated = rating.applyAsDouble(pattern);
              if (best.size() == most && rated > best.element().rating) {
                best.remove();
              }
              if (best.size() < most) {
                best.add(new Rated(pattern.clone(), rated));
              }
            });
    return new ArrayList<>(best.stream().filter(_ -> complete).map(Rated::pattern).toList());
  }
}
