package org.packwright.api.model;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks columns and packings against a problem. */
final class Admission {
  private Admission() {}

  /**
   * Null for an admissible column; the words are built on demand, as most callers only want yes or
   * no.
   */
  static @Nullable Supplier<String> columnFault(PatternProblem problem, Column column) {
    if (column.binType() < 0
        || column.binType() >= problem.binTypes.size()
        || (column.size() > 0 && column.item(column.size() - 1) >= problem.items.size())) {
      return () -> column + " names a bin type or an item class that does not exist";
    }
    BinType type = problem.binType(column.binType());
    for (int k = 0; k < column.size(); k++) {
      int item = column.item(k);
      ItemClass itemClass = problem.item(item);
      if (column.count(k) > itemClass.count()) {
        return () ->
            problem.describe(column) + " holds more of " + itemClass.name() + " than is wanted";
      }
      if (type.barred().get(item)) {
        return () -> type.name() + " does not take " + itemClass.name();
      }
      for (int rival : problem.conflictsOf(item)) {
        if (column.countOf(rival) > (rival == item ? 1 : 0)) {
          return () -> broken(problem, column, new Conflict(item, rival));
        }
      }
    }
    for (int d = 0; d < type.capacity().length; d++) {
      long load = problem.load(column, d);
      long capacity = type.capacity()[d];
      if (load > capacity) {
        return () ->
            problem.describe(column) + " is overfull: it holds " + load + " of " + capacity;
      }
    }
    for (Restriction restriction : problem.restrictions) {
      if (!(restriction instanceof Tightening) && !restriction.admits(problem.expand(column))) {
        return () -> broken(problem, column, restriction);
      }
    }
    return null;
  }

  private static String broken(PatternProblem problem, Column column, Decision rule) {
    return problem.describe(column) + " breaks the rule \"" + rule.describe(problem) + "\"";
  }

  static Optional<String> packingFault(PatternProblem problem, Packing packing) {
    long[] used = new long[problem.binTypes.size()];
    for (var bin : packing.bins().entrySet()) {
      Supplier<String> fault = columnFault(problem, bin.getKey());
      if (fault != null) {
        return Optional.of(fault.get());
      }
      used[bin.getKey().binType()] += bin.getValue();
    }
    long[] packed = packing.packed(problem.items.size());
    for (int i = 0; i < packed.length; i++) {
      ItemClass item = problem.item(i);
      if (packed[i] < item.required() || packed[i] > item.count()) {
        return Optional.of(
            packed[i] + " of " + item.name() + " are packed, of " + item.count() + " wanted");
      }
    }
    for (int t = 0; t < used.length; t++) {
      if (used[t] < problem.binType(t).least() || used[t] > problem.binType(t).most()) {
        return Optional.of(
            used[t] + " bins of " + problem.binType(t).name() + " are outside its limits");
      }
    }
    if (packing.binCount() > problem.maxBins) {
      return Optional.of(packing.binCount() + " bins are used, of " + problem.maxBins + " allowed");
    }
    for (Row row : problem.rows) {
      long value = problem.valueOf(row.measure(), packing);
      if (value < row.lower() || value > row.upper()) {
        return Optional.of("it has " + value + " in the row " + row.describe(problem));
      }
    }
    return Optional.empty();
  }
}
