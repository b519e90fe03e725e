package org.packwright.cuts;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.packwright.api.model.Rank1Term;

/** Finds violated rank-1 cuts among items that share bins. */
final class Rank1Separation {
  private static final double LEAST_VIOLATION = 0.05;

  /** Longer columns have too many triples to try as the three light items of a four-row cut. */
  private static final int LONGEST_COLUMN = 10;

  /** With many items a bin, the triples are countless and hardly any is violated. */
  private static final int MOST_TRIED = 20_000;

  private final FractionalSupport support;
  private final Map<Rank1Term, Double> violations = new LinkedHashMap<>();

  Rank1Separation(FractionalSupport support) {
    this.support = support;
  }

  /** The most violated first. */
  List<Rank1Term> violated(int rows) {
    support.together.keySet().forEach(this::triplesAround);
    if (rows > 3) {
      support.fractional.stream()
          .filter(items -> items.length <= LONGEST_COLUMN)
          .forEach(this::quadruplesFrom);
    }
    return violations.entrySet().stream()
        .filter(entry -> entry.getValue() > LEAST_VIOLATION)
        .sorted(Map.Entry.<Rank1Term, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Multipliers (1/2, 1/2, 1/2). For single items the pairs' sum bounds the activity. With more
   * copies, only an odd total has anything to round down.
   */
  private void triplesAround(int centre) {
    List<Map.Entry<Integer, Double>> neighbours =
        List.copyOf(support.neighboursOf(centre).entrySet());
    for (int a = 0; a < neighbours.size(); a++) {
      int first = neighbours.get(a).getKey();
      Map<Integer, Double> ofFirst = support.neighboursOf(first);
      for (int b = a + 1; b < neighbours.size(); b++) {
        int second = neighbours.get(b).getKey();
        long copies = support.copies(centre) + support.copies(first) + support.copies(second);
        double pairs =
            neighbours.get(a).getValue()
                + neighbours.get(b).getValue()
                + ofFirst.getOrDefault(second, 0.0);
        if (copies == 3
            ? pairs > 1 + LEAST_VIOLATION
            : copies % 2 == 1 && ofFirst.containsKey(second)) {
          consider(new TreeMap<>(Map.of(centre, 1, first, 1, second, 1)), 2);
        }
      }
    }
  }

  /**
   * Multipliers (2/3, 1/3, 1/3, 1/3). The heavy item alone reaches at most 1, so some column holds
   * the three light ones without it.
   */
  private void quadruplesFrom(int[] items) {
    for (int a = 0; a < items.length; a++) {
      for (int b = a + 1; b < items.length; b++) {
        for (int c = b + 1; c < items.length; c++) {
          for (int heavy : support.neighboursOf(items[a]).keySet()) {
            if (Arrays.binarySearch(items, heavy) < 0
                && support.neighboursOf(heavy).containsKey(items[b])
                && support.neighboursOf(heavy).containsKey(items[c])) {
              consider(new TreeMap<>(Map.of(heavy, 2, items[a], 1, items[b], 1, items[c], 1)), 3);
            }
          }
        }
      }
    }
  }

  private void consider(TreeMap<Integer, Integer> numerators, int denominator) {
    if (violations.size() >= MOST_TRIED) {
      return;
    }
    violations.computeIfAbsent(
        new Rank1Term(
            List.copyOf(numerators.keySet()),
            List.copyOf(numerators.values()),
            denominator,
            Optional.empty()),
        support::violation);
  }
}
