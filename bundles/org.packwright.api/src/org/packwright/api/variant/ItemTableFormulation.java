package org.packwright.api.variant;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.packwright.api.data.Fields;
import org.packwright.api.model.Column;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;

/** The way back from the classes of an {@link ItemTable} to the user's items. */
record ItemTableFormulation(ItemTable table, PatternProblem problem) implements Formulation {
  /** Refuses an item that no bin takes; only under hereditary rules does the item alone tell. */
  ItemTableFormulation {
    boolean hereditary = problem.restrictions().stream().allMatch(Restriction::hereditary);
    for (int item = 0; item < table.members.size(); item++) {
      if (problem.mostCopies(0, item) > ItemRows.MOST_COPIES) {
        throw table
            .members
            .get(item)
            .getFirst()
            .fault("one bin could hold more than " + ItemRows.MOST_COPIES + " such items");
      }
      Column alone = Column.of(0, item);
      boolean fits = problem.mostCopies(0, item) > 0 && (!hereditary || problem.admits(alone));
      if (problem.item(item).required() > 0 && !fits) {
        throw new InfeasibleException(
            "item \""
                + table.members.get(item).getFirst().text("id")
                + "\" fits no bin, even alone");
      }
    }
  }

  /** The copies of a class that are not yet handed out. */
  private static final class Supply {
    private final Iterator<Fields> rows;
    private String id = "";
    private long left;

    Supply(List<Fields> rows) {
      this.rows = rows.iterator();
    }

    /** How many copies in a row have the next id. */
    long run() {
      if (left == 0) {
        Fields row = rows.next();
        id = row.text("id");
        left = row.whole("count");
      }
      return left;
    }

    /** Hands out so many copies to each of some equal bins. */
    void take(long copies, long bins, List<Fields> entries) {
      for (long wanted = copies; wanted > 0; ) {
        long taken = Math.min(wanted, run());
        entries.add(Fields.of("id", id, "count", taken));
        left -= taken * bins;
        wanted -= taken;
      }
    }
  }

  @Override
  public List<Fields> bins(Packing packing) {
    List<Supply> supplies = table.members.stream().map(Supply::new).toList();
    List<Fields> bins = new ArrayList<>();
    packing
        .bins()
        .forEach((column, count) -> {
          for (long left = count; left > 0; ) {
            long equal = left;
            for (int k = 0; k < column.size(); k++) {
              equal = Math.clamp(supplies.get(column.item(k)).run() / column.count(k), 1, equal);
            }
            List<Fields> entries = new ArrayList<>();
            for (int k = 0; k < column.size(); k++) {
              supplies.get(column.item(k)).take(column.count(k), equal, entries);
            }
            bins.add(Fields.of("type", "bin", "count", equal, "items", entries));
            left -= equal;
          }
        });
    return bins;
  }
}
