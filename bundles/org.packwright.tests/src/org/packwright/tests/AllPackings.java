package org.packwright.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;

/**
 * The value of every packing of a small pattern problem, found by placing the copies one by one.
 */
public final class AllPackings {
  private AllPackings() {}

  public static NavigableSet<Long> values(PatternProblem problem) {
    Set<List<Column>> partial = Set.of(List.of());
    for (int i = 0; i < problem.items().size(); i++) {
      for (long copy = 0; copy < problem.item(i).count(); copy++) {
        Set<List<Column>> next =
            new HashSet<>(copy < problem.item(i).required() ? Set.of() : partial);
        for (List<Column> bins : partial) {
          place(problem, i, bins, next);
        }
        partial = next;
      }
    }
    NavigableSet<Long> values = new TreeSet<>();
    for (List<Column> bins : partial) {
      List<Column> all = new ArrayList<>(bins);
      for (int t = 0; t < problem.binTypes().size(); t++) {
        int type = t;
        while (all.stream().filter(bin -> bin.binType() == type).count()
            < problem.binType(t).least()) {
          all.add(Column.of(t));
        }
      }
      Packing packing = Packing.of(all);
      if (problem.faultOf(packing).isEmpty()) {
        values.add(problem.valueOf(problem.objective().measure(), packing));
      }
    }
    return values;
  }

  private static void place(
      PatternProblem problem, int item, List<Column> bins, Set<List<Column>> results) {
    for (int b = 0; b < bins.size() + problem.binTypes().size(); b++) {
      List<Column> changed = new ArrayList<>(bins);
      Column bin = b < bins.size() ? changed.remove(b) : Column.of(b - bins.size());
      changed.add(bin.withCount(item, bin.countOf(item) + 1));
      if (problem.admits(changed.getLast())) {
        changed.sort(Comparator.comparingInt(Column::hashCode));
        results.add(changed);
      }
    }
  }
}
