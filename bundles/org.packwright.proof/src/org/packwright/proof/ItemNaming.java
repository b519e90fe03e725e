package org.packwright.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.packwright.api.data.Fields;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.binpacking.order.Order;

/**
 * Turns one packing of a model's classes into bins of the order's items, which it uses up in turn.
 */
final class ItemNaming {
  private final OrderModel model;
  private final int[] current;
  private final long[] used;

  ItemNaming(OrderModel model) {
    this.model = model;
    current = new int[model.groups.size()];
    used = new long[current.length];
  }

  List<Fields> bins(Packing packing) {
    List<Fields> bins = new ArrayList<>();
    for (Column column :
        packing.bins().keySet().stream()
            .sorted(Comparator.comparingInt(Column::binType))
            .toList()) {
      int[][] choice = new SizeChoice(model).choose(column).orElseThrow();
      for (long left = packing.bins().getOrDefault(column, 0L); left > 0; ) {
        long equal = left;
        for (int entry = 0; entry < column.size(); entry++) {
          equal = Math.clamp(left(column.item(entry)) / column.count(entry), 1, equal);
        }
        List<Fields> items = new ArrayList<>();
        for (int entry = 0; entry < column.size(); entry++) {
          for (int option = 0; option < choice[entry].length; option++) {
            take(column.item(entry), option, choice[entry][option], equal, items);
          }
        }
        bins.add(
            Fields.of(
                "type",
                model.kinds.get(column.binType()).bin().id(),
                "count",
                equal,
                "items",
                items));
        left -= equal;
      }
    }
    return bins;
  }

  private Order.Item item(int group) {
    return model.groups.get(group).items().get(current[group]);
  }

  private long left(int group) {
    return item(group).count() - used[group];
  }

  private void take(int group, int option, long copies, long bins, List<Fields> items) {
    for (long wanted = copies; wanted > 0; ) {
      Order.Item item = item(group);
      long count = Math.min(wanted, left(group));
      int alternative = model.fittingShapes(item).get(option).alternative();
      Fields entry = Fields.of("id", item.id(), "count", count);
      items.add(alternative == 0 ? entry : entry.with("alternative", alternative));
      wanted -= count;
      used[group] += count * bins;
      if (used[group] == item.count()) {
        current[group]++;
        used[group] = 0;
      }
    }
  }
}
