package org.packwright.binpacking;

import java.util.ArrayList;
import java.util.List;
import org.packwright.api.data.Fields;
import org.packwright.api.model.Column;

/**
 * Assigns the user's items to the places that columns keep for their classes, a run of bins at a
 * time.
 */
final class ItemAssignment {
  private final List<EqualSizedItems> groups;
  private final int[] next;
  private final long[] assigned;

  ItemAssignment(List<EqualSizedItems> groups) {
    this.groups = groups;
    this.next = new int[groups.size()];
    this.assigned = new long[groups.size()];
  }

  /** How many of the next bins of a column get the very same items. */
  long equalBins(Column column, long most) {
    long run = most;
    for (int k = 0; k < column.size(); k++) {
      run = Math.min(run, left(column.item(k)) / column.count(k));
    }
    return Math.max(1, run);
  }

  /**
   * The contents of each bin of a run.
   *
   * @param choice for each entry, how many copies take each of its group's sizes
   */
  List<Fields> assign(Column column, int[][] choice, long run) {
    List<Fields> contents = new ArrayList<>();
    for (int k = 0; k < column.size(); k++) {
      int group = column.item(k);
      for (int option = 0; option < choice[k].length; option++) {
        for (long places = choice[k][option]; places > 0; ) {
          EqualSizedItems.Member member = member(group);
          long copies = Math.min(places, left(group));
          int alternative = member.sizes().get(option).alternative();
          Fields entry = Fields.of("id", member.item().id(), "count", copies);
          contents.add(alternative == 0 ? entry : entry.with("alternative", alternative));
          places -= copies;
          assigned[group] += copies * run;
          if (left(group) == 0) {
            next[group]++;
            assigned[group] = 0;
          }
        }
      }
    }
    return contents;
  }

  private EqualSizedItems.Member member(int group) {
    return groups.get(group).members().get(next[group]);
  }

  private long left(int group) {
    return member(group).item().count() - assigned[group];
  }
}
