package org.packwright.branching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.packwright.api.model.BinaryDigits;
import org.packwright.api.model.BinaryDigits.Digit;
import org.packwright.api.model.Column;

/**
 * Finds sets of binary digits that a fractional number of bins have: single ones, else pairs, else
 * by Vanderbeck's halving, which ends with a set whose size is logarithmic in the number of bins.
 */
final class FractionalDigits {
  private final OptionalInt binType;

  /** The contents with fractional values, each as its digits that are 1. */
  private final Map<Set<Digit>, Double> contents = new LinkedHashMap<>();

  private FractionalDigits(Map<Column, Double> shares, OptionalInt binType) {
    this.binType = binType;
    shares.forEach((column, value) -> {
      if (binType.orElse(column.binType()) == column.binType()) {
        contents.merge(onesOf(column), value, Double::sum);
      }
    });
    contents.values().removeIf(value -> !IntegerBranchings.fractional(value));
  }

  /**
   * The sets, each with its bins up to a whole number; none only if the bins of one type and
   * contents have whole values.
   */
  static Map<BinaryDigits, Double> of(Map<Column, Double> shares, int binTypes) {
    Map<BinaryDigits, Double> sets = new FractionalDigits(shares, OptionalInt.empty()).smallest();
    for (int type = 0; type < binTypes && sets.isEmpty(); type++) {
      sets = new FractionalDigits(shares, OptionalInt.of(type)).smallest();
    }
    return sets;
  }

  private static Set<Digit> onesOf(Column column) {
    Set<Digit> ones = new LinkedHashSet<>();
    for (int k = 0; k < column.size(); k++) {
      for (int rest = column.count(k); rest > 0; rest &= rest - 1) {
        ones.add(new Digit(column.item(k), Integer.lowestOneBit(rest), true));
      }
    }
    return ones;
  }

  private Map<BinaryDigits, Double> smallest() {
    Map<Digit, Double> singles = totals(contents);
    Map<BinaryDigits, Double> sets = new LinkedHashMap<>();
    singles.forEach((digit, total) -> add(sets, List.of(digit), total));
    if (sets.isEmpty()) {
      singles.forEach((first, total) ->
          totals(having(contents, first))
              .forEach((second, both) -> {
                add(sets, List.of(first, second), both);
                add(sets, List.of(first, zero(second)), total - both);
              }));
    }
    if (sets.isEmpty() && !contents.isEmpty()) {
      halve(sets);
    }
    return sets;
  }

  /** Contents whose values add up to a whole number are several, so some digit parts them. */
  private void halve(Map<BinaryDigits, Double> sets) {
    List<Digit> digits = new ArrayList<>();
    Map<Set<Digit>, Double> group = contents;
    while (!IntegerBranchings.fractional(sum(group))) {
      Map<Digit, Integer> holders = new HashMap<>();
      group.keySet().forEach(ones -> ones.forEach(digit -> holders.merge(digit, 1, Integer::sum)));
      int size = group.size();
      Digit parting =
          totals(group).keySet().stream()
              .filter(digit -> holders.getOrDefault(digit, 0) < size)
              .findFirst()
              .orElseThrow();
      digits.add(2 * sum(having(group, parting)) <= sum(group) ? parting : zero(parting));
      group = having(group, digits.getLast());
    }
    add(sets, digits, sum(group));
  }

  private void add(Map<BinaryDigits, Double> sets, List<Digit> digits, double total) {
    if (IntegerBranchings.fractional(total)) {
      sets.put(new BinaryDigits(binType, digits), total);
    }
  }

  private static Digit zero(Digit digit) {
    return new Digit(digit.item(), digit.place(), false);
  }

  private static Map<Set<Digit>, Double> having(Map<Set<Digit>, Double> group, Digit digit) {
    Digit one = new Digit(digit.item(), digit.place(), true);
    Map<Set<Digit>, Double> part = new LinkedHashMap<>();
    group.forEach((ones, value) -> {
      if (ones.contains(one) == digit.one()) {
        part.put(ones, value);
      }
    });
    return part;
  }

  private static Map<Digit, Double> totals(Map<Set<Digit>, Double> group) {
    Map<Digit, Double> totals = new LinkedHashMap<>();
    group.forEach((ones, value) -> ones.forEach(digit -> totals.merge(digit, value, Double::sum)));
    return totals;
  }

  private static double sum(Map<Set<Digit>, Double> group) {
    return group.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
