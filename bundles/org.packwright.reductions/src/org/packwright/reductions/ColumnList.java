package org.packwright.reductions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.packwright.api.model.Column;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;

/** All the columns that an improving packing of a node can use. */
final class ColumnList implements Tightening {
  private final int merges;
  private final List<Column> columns;
  private final Set<Column> originals;

  ColumnList(PatternProblem problem, List<Column> columns) {
    this.columns = columns;
    merges = problem.merges().size();
    originals = columns.stream().map(problem::expand).collect(Collectors.toSet());
  }

  /** The latest list that a problem is under. */
  static Optional<ColumnList> of(PatternProblem problem) {
    return problem.restrictions().reversed().stream()
        .filter(ColumnList.class::isInstance)
        .map(ColumnList.class::cast)
        .findFirst();
  }

  int size() {
    return columns.size();
  }

  /**
   * The list as a descendant sees it. A column that holds both parts of a later merge may hold them
   * as the merged item, or as other copies.
   */
  List<Column> readingsIn(PatternProblem descendant) {
    if (merges == descendant.merges().size()) {
      return columns;
    }
    List<Column> readings = new ArrayList<>(columns);
    for (int k = merges; k < descendant.merges().size(); k++) {
      Merge merge = descendant.merges().get(k);
      int needed = merge.first() == merge.second() ? 2 : 1;
      for (int index = readings.size() - 1; index >= 0; index--) {
        Column column = readings.get(index);
        if (column.countOf(merge.first()) >= needed && column.countOf(merge.second()) >= needed) {
          Column parted = column.withCount(merge.first(), column.countOf(merge.first()) - 1);
          Column merged =
              parted
                  .withCount(merge.second(), parted.countOf(merge.second()) - 1)
                  .withCount(descendant.originalClasses() + k, 1);
          readings.add(column.layout().map(merged::withLayout).orElse(merged));
        }
      }
    }
    return readings;
  }

  /** Whether a descendant can still use a reading. */
  static boolean suits(PatternProblem descendant, Column column) {
    return descendant.binType(column.binType()).most() > 0
        && descendant.admits(column)
        && descendant.restrictions().stream()
            .filter(rule -> rule instanceof Tightening && !(rule instanceof ColumnList))
            .allMatch(rule -> rule.admits(descendant.expand(column)));
  }

  @Override
  public boolean admits(Column column) {
    return originals.contains(column);
  }

  @Override
  public String describe(PatternProblem problem) {
    return "only " + columns.size() + " listed columns can improve";
  }
}
