package org.packwright.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.packwright.api.data.Fields;
import org.packwright.io.sheet.Cells;

/**
 * People name several rows alike, but results need an id for each: the second becomes "rail (2)".
 */
final class DistinctIds {
  private static final String ID = Conventions.ID;

  private DistinctIds() {}

  static List<Fields> of(List<Fields> rows, Block block) {
    if (rows.stream().noneMatch(row -> row.has(ID))) {
      return rows;
    }
    Set<String> taken = HashSet.newHashSet(rows.size());
    BitSet repeated = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      // A row without a name goes by its position.
      repeated.set(i, !taken.add(id(rows, i)));
    }
    List<Fields> distinct = new ArrayList<>(rows);
    Map<String, Integer> lastNumber = new HashMap<>();
    repeated.stream()
        .forEach(i -> {
          String name = id(rows, i);
          String id = name;
          while (!taken.add(id)) {
            id = name + " (" + (1 + lastNumber.merge(name, 1, Integer::sum)) + ")";
          }
          distinct.set(i, rows.get(i).with(ID, id));
        });
    int first = repeated.nextSetBit(0);
    if (first >= 0) {
      block
          .origin()
          .remark(
              rows.size() == block.rows().size() ? block.rows().get(first).line() : 0,
              "repeated names are numbered: %s is now %s"
                  .formatted(Cells.quoted(id(rows, first)), Cells.quoted(id(distinct, first))));
    }
    return distinct;
  }

  private static String id(List<Fields> rows, int index) {
    return rows.get(index).has(ID) ? rows.get(index).text(ID) : Integer.toString(index + 1);
  }
}
