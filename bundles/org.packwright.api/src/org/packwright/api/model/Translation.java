package org.packwright.api.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Carries columns and packings between a problem and its ancestors. */
final class Translation {
  private Translation() {}

  static Column expand(PatternProblem problem, Column column) {
    if (column.size() == 0 || column.item(column.size() - 1) < problem.originalClasses()) {
      return column;
    }
    int length = 0;
    for (int k = 0; k < column.size(); k++) {
      length += problem.members(column.item(k)).length;
    }
    int[] items = new int[length];
    int[] counts = new int[length];
    int next = 0;
    for (int k = 0; k < column.size(); k++) {
      for (int member : problem.members(column.item(k))) {
        items[next] = member;
        counts[next++] = column.count(k);
      }
    }
    return withLayoutOf(column, Column.ofEntries(column.binType(), items, counts, length));
  }

  static Column contract(PatternProblem problem, Column column) {
    Column result = column;
    // Classes modulo 64, by which most merges are dismissed without a search.
    long present = 0;
    for (int k = 0; k < column.size(); k++) {
      present |= 1L << column.item(k);
    }
    for (int k = 0; k < problem.merges.size(); k++) {
      Merge merge = problem.merges.get(k);
      int merged = problem.originalClasses() + k;
      int needed = merge.first() == merge.second() ? 2 : 1;
      if ((present >>> merge.first() & present >>> merge.second() & 1) != 0
          && result.countOf(merge.first()) >= needed
          && result.countOf(merge.second()) >= needed
          && !holds(problem, result, merged)) {
        result = merged(result, merge, merged);
        present |= 1L << merged;
      }
    }
    return withLayoutOf(column, result);
  }

  /**
   * Whether a merged class's one copy is in the column already, on its own or inside a later merge.
   */
  private static boolean holds(PatternProblem problem, Column column, int merged) {
    if (column.countOf(merged) > 0) {
      return true;
    }
    for (int k = merged - problem.originalClasses() + 1; k < problem.merges.size(); k++) {
      Merge later = problem.merges.get(k);
      if (later.first() == merged || later.second() == merged) {
        return holds(problem, column, problem.originalClasses() + k);
      }
    }
    return false;
  }

  private static Column merged(Column column, Merge merge, int merged) {
    int[] items = new int[column.size() + 1];
    int[] counts = new int[column.size() + 1];
    for (int k = 0; k < column.size(); k++) {
      items[k] = column.item(k);
      counts[k] =
          column.count(k)
              - (items[k] == merge.first() ? 1 : 0)
              - (items[k] == merge.second() ? 1 : 0);
    }
    items[column.size()] = merged;
    counts[column.size()] = 1;
    return Column.ofEntries(column.binType(), items, counts, items.length);
  }

  private static Column withLayoutOf(Column source, Column target) {
    return source == target ? source : source.layout().map(target::withLayout).orElse(target);
  }

  /** Works on runs of equal bins, so the effort does not grow with the demands. */
  static Packing trim(PatternProblem problem, Packing packing) {
    long[] surplus = packing.packed(problem.items.size());
    for (int i = 0; i < surplus.length; i++) {
      surplus[i] -= problem.item(i).count();
    }
    Map<Column, Long> trimmed = new LinkedHashMap<>();
    for (var bin : List.copyOf(packing.bins().entrySet()).reversed()) {
      for (long left = bin.getValue(); left > 0; ) {
        Column column = bin.getKey();
        Column smaller = column;
        long run = left;
        for (int k = 0; k < column.size(); k++) {
          long cut = Math.min(surplus[column.item(k)], column.count(k));
          if (cut > 0) {
            smaller = smaller.withCount(column.item(k), (int) (column.count(k) - cut));
            run = Math.min(run, surplus[column.item(k)] / cut);
          }
        }
        for (int k = 0; k < column.size(); k++) {
          surplus[column.item(k)] -= run * (column.count(k) - smaller.countOf(column.item(k)));
        }
        trimmed.merge(smaller, run, Long::sum);
        left -= run;
      }
    }
    return new Packing(new LinkedHashMap<>(trimmed).reversed());
  }
}
