package org.packwright.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LayoutRule;
import org.packwright.api.model.Objective;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/** All columns and all packings of a small problem, by plain enumeration. */
final class Oracle {
  private static final int MOST_COLUMNS = 5000;
  private static final int MOST_STEPS = 20_000;
  private static final int MOST_COPIES = 200;

  /** The problem is too large to enumerate, or its columns need layouts. */
  static final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final PatternProblem problem;
  private final List<Column> columns = new ArrayList<>();
  private final List<Packing> packings = new ArrayList<>();
  private int steps;

  private Oracle(PatternProblem problem) {
    if (needsLayouts(problem)
        || problem.items().stream().mapToLong(ItemClass::count).sum() > MOST_COPIES) {
      throw new OutOfReach();
    }
    this.problem = problem;
    for (int type = 0; type < problem.binTypes().size(); type++) {
      if (problem.binType(type).most() > 0) {
        fill(type, new int[problem.items().size()], 0, problem.binType(type).capacity());
      }
    }
  }

  static boolean needsLayouts(PatternProblem problem) {
    return problem.requirements().stream().anyMatch(LayoutRule.class::isAssignableFrom);
  }

  /** The admissible columns of the open bin types, the empty ones too. */
  static List<Column> columns(PatternProblem problem) {
    return new Oracle(problem).columns;
  }

  /**
   * The packings, without the fixed bins and with no more empty bins than least counts call for.
   */
  static List<Packing> packings(PatternProblem problem) {
    Oracle oracle = new Oracle(problem);
    oracle.columns.removeIf(column -> column.size() == 0);
    oracle.columns.sort(Comparator.comparingInt(column -> column.item(0)));
    oracle.pack(
        0, problem.items().stream().mapToLong(ItemClass::count).toArray(), new ArrayList<>());
    return oracle.packings;
  }

  /** A packing's value at the problem's stage. */
  static long value(PatternProblem problem, Packing packing) {
    return problem.valueOf(problem.objective().measure(), packing);
  }

  /** The lexicographically least stage values, as users see them; empty if there is no packing. */
  static Optional<List<BigDecimal>> optimum(PatternProblem problem) {
    List<Objective> stages = problem.objectives();
    return packings(problem).stream()
        .map(packing ->
            stages.stream().mapToLong(stage -> problem.valueOf(stage.measure(), packing)).toArray())
        .min(Arrays::compare)
        .map(values ->
            IntStream.range(0, values.length)
                .mapToObj(s -> stages.get(s).shown(values[s]))
                .toList());
  }

  private void fill(int type, int[] counts, int item, long[] room) {
    if (item == counts.length) {
      Column column = Column.ofCounts(type, counts);
      if (problem.admits(column)) {
        columns.add(column);
      }
      if (++steps > MOST_STEPS || columns.size() > MOST_COLUMNS) {
        throw new OutOfReach();
      }
      return;
    }
    long[] left = room.clone();
    for (boolean fits = true; fits && counts[item] <= problem.item(item).count(); counts[item]++) {
      fill(type, counts, item + 1, left);
      for (int d = 0; d < left.length; d++) {
        left[d] -= problem.item(item).size()[d];
        fits &= left[d] >= 0;
      }
    }
    counts[item] = 0;
  }

  /** Takes columns in the order of their first classes, so that each packing comes up once. */
  private void pack(int from, long[] left, List<Column> bins) {
    if (++steps > MOST_STEPS) {
      throw new OutOfReach();
    }
    int missing = 0;
    while (missing < left.length
        && problem.item(missing).count() - left[missing] >= problem.item(missing).required()) {
      missing++;
    }
    if (missing == left.length) {
      keep(bins);
    }
    for (int index = from;
        index < columns.size() && columns.get(index).item(0) <= missing;
        index++) {
      Column column = columns.get(index);
      if (take(column, left, 1)) {
        bins.add(column);
        pack(index, left, bins);
        bins.removeLast();
      }
      take(column, left, -1);
    }
  }

  private static boolean take(Column column, long[] left, int times) {
    boolean enough = true;
    for (int k = 0; k < column.size(); k++) {
      left[column.item(k)] -= (long) times * column.count(k);
      enough &= left[column.item(k)] >= 0;
    }
    return enough;
  }

  private void keep(List<Column> filled) {
    List<Column> bins = new ArrayList<>(filled);
    long[] used = new long[problem.binTypes().size()];
    filled.forEach(column -> used[column.binType()]++);
    for (int type = 0; type < used.length; type++) {
      for (long count = used[type]; count < problem.binType(type).least(); count++) {
        bins.add(Column.of(type));
      }
    }
    Packing packing = Packing.of(bins);
    if (problem.faultOf(packing).isEmpty()) {
      packings.add(packing);
    }
  }
}
