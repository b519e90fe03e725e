package org.packwright.branching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.ComponentBounds.AtLeast;

/** Finds component bound sets that a fractional number of bins meet. */
final class FractionalSets {
  /** A small set that is almost whole makes a poorer branching than a larger one that is not. */
  private static final double CLEARLY_FRACTIONAL = 0.05;

  /** Pairs are quadratic in a column's classes; in longer columns only near ones are paired. */
  private static final int PAIR_REACH = 12;

  private final Map<Column, Double> shares;
  private final Map<Integer, Map<Column, Double>> sharesByItem = new HashMap<>();
  private final Map<ComponentBounds, Double> totals = new LinkedHashMap<>();

  private FractionalSets(Map<Column, Double> shares) {
    this.shares = shares;
    shares.forEach((column, value) -> {
      for (int k = 0; k < column.size(); k++) {
        sharesByItem.computeIfAbsent(column.item(k), _ -> new LinkedHashMap<>()).put(column, value);
      }
    });
  }

  /** The sets, best first; none only if the bins with equal contents have whole values. */
  static List<ComponentBounds> of(Map<Column, Double> shares) {
    List<ComponentBounds> patterns =
        shares.entrySet().stream()
            .filter(share -> IntegerBranchings.fractional(share.getValue()))
            .map(share -> contentsOf(share.getKey()))
            .toList();
    FractionalSets sets = new FractionalSets(shares);
    patterns.forEach(sets::addSingles);
    if (!sets.hasGoodOne()) {
      patterns.forEach(sets::addPairs);
    }
    if (!sets.hasGoodOne()) {
      patterns.forEach(sets::addShrunk);
    }
    return IntegerBranchings.mostFractional(sets.totals);
  }

  /** The tightest set that a column meets. */
  static ComponentBounds contentsOf(Column column) {
    return new ComponentBounds(
        OptionalInt.of(column.binType()),
        IntStream.range(0, column.size())
            .mapToObj(k -> new AtLeast(column.item(k), column.count(k)))
            .toList());
  }

  private boolean hasGoodOne() {
    return totals.values().stream()
        .anyMatch(total -> IntegerBranchings.fractionality(total) >= CLEARLY_FRACTIONAL);
  }

  private void addSingles(ComponentBounds pattern) {
    pattern
        .bounds()
        .forEach(bound -> add(new ComponentBounds(OptionalInt.empty(), List.of(bound))));
  }

  private void addPairs(ComponentBounds pattern) {
    List<AtLeast> bounds = pattern.bounds();
    for (int k = 0; k < bounds.size(); k++) {
      for (int l = k + 1; l < Math.min(bounds.size(), k + PAIR_REACH); l++) {
        add(new ComponentBounds(OptionalInt.empty(), List.of(bounds.get(k), bounds.get(l))));
      }
    }
  }

  /** Adds a pattern's own set, less the bounds that it can lose and stay as fractional. */
  private void addShrunk(ComponentBounds pattern) {
    double wanted = IntegerBranchings.fractionality(total(pattern));
    ComponentBounds set = pattern;
    for (AtLeast bound : pattern.bounds()) {
      List<AtLeast> others = new ArrayList<>(set.bounds());
      others.remove(bound);
      ComponentBounds smaller = new ComponentBounds(set.binType(), others);
      if (IntegerBranchings.fractionality(total(smaller)) >= wanted) {
        set = smaller;
      }
    }
    add(set);
  }

  private void add(ComponentBounds set) {
    totals.computeIfAbsent(set, this::total);
  }

  private double total(ComponentBounds set) {
    return ColumnValues.total(
        set.bounds().isEmpty()
            ? shares
            : sharesByItem.getOrDefault(set.bounds().getFirst().item(), Map.of()),
        set);
  }
}
