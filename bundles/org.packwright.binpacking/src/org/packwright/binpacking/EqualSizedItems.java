package org.packwright.binpacking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.packwright.api.model.ItemClass;
import org.packwright.binpacking.order.Order;

/**
 * The items that make up one class, because they have the same sizes and material.
 *
 * @param members in the order they are packed: the required, then by decreasing profit
 */
record EqualSizedItems(List<Member> members) {
  /** A shape in whole numbers. */
  record Size(int alternative, long[] amounts) {
    boolean within(long[] limits) {
      for (int d = 0; d < amounts.length; d++) {
        if (amounts[d] > limits[d]) {
          return false;
        }
      }
      return true;
    }
  }

  /**
   * An item with the shapes worth taking, largest first.
   *
   * @param penalty the profit in whole numbers
   * @param leading the first amount of the first size. It spares a large sort from following
   *     references
   */
  record Member(Order.Item item, List<Size> sizes, long penalty, long leading) {}

  private static final Comparator<Size> LARGEST_FIRST =
      (a, b) -> Arrays.compare(b.amounts(), a.amounts());

  /** Groups items, by decreasing size and then by material. */
  static List<EqualSizedItems> of(List<Order.Item> items, IntegerScaling scaling) {
    List<Member> members = new ArrayList<>(items.size());
    for (Order.Item item : items) {
      long penalty = item.optional() ? scaling.money().count(item.profit()) : 0;
      List<Size> sizes = undominated(item, scaling);
      members.add(new Member(item, sizes, penalty, sizes.getFirst().amounts()[0]));
    }
    members.sort(
        ((Comparator<Member>) EqualSizedItems::compareClasses)
            .thenComparing(member -> member.item().optional())
            .thenComparingLong(member -> -member.penalty()));
    List<EqualSizedItems> groups = new ArrayList<>();
    for (int from = 0, to = 1; from < members.size(); to++) {
      if (to == members.size() || compareClasses(members.get(from), members.get(to)) != 0) {
        groups.add(new EqualSizedItems(members.subList(from, to)));
        from = to;
      }
    }
    return groups;
  }

  private static List<Size> undominated(Order.Item item, IntegerScaling scaling) {
    List<Size> kept = new ArrayList<>(1);
    for (Order.Shape shape : item.shapes()) {
      Size size = new Size(shape.alternative(), scaling.size(shape.size()));
      if (kept.isEmpty() || kept.stream().noneMatch(other -> other.within(size.amounts()))) {
        kept.removeIf(other -> size.within(other.amounts()));
        kept.add(size);
      }
    }
    kept.sort(LARGEST_FIRST);
    return List.copyOf(kept);
  }

  private static int compareClasses(Member a, Member b) {
    int order = Long.compare(b.leading(), a.leading());

    for (int k = 0; order == 0 && k < Math.min(a.sizes().size(), b.sizes().size()); k++) {
      order = LARGEST_FIRST.compare(a.sizes().get(k), b.sizes().get(k));
    }
    order = order != 0 ? order : a.sizes().size() - b.sizes().size();
    return order != 0 ? order : a.item().material().compareTo(b.item().material());
  }

  String material() {
    return members.getFirst().item().material();
  }

  /** The sizes that every member can take. */
  List<Size> sizes() {
    return members.getFirst().sizes();
  }

  /** The class, whose size is the least of the alternatives in each dimension. */
  ItemClass itemClass() {
    long[] least = sizes().getFirst().amounts().clone();
    for (Size size : sizes()) {
      Arrays.setAll(least, d -> Math.min(least[d], size.amounts()[d]));
    }
    long required = 0;
    List<ItemClass.Tier> tiers = new ArrayList<>();
    for (Member member : members) {
      long count = member.item().count();
      if (!member.item().optional()) {
        required += count;
      } else if (!tiers.isEmpty() && tiers.getLast().penalty() == member.penalty()) {
        tiers.add(new ItemClass.Tier(tiers.removeLast().count() + count, member.penalty()));
      } else {
        tiers.add(new ItemClass.Tier(count, member.penalty()));
      }
    }
    Order.Item first = members.getFirst().item();
    String name =
        members.size() == 1 && first.named() ? first.id() : "size " + Order.plain(first.size());
    return new ItemClass(
        first.material().isEmpty() ? name : name + " of " + first.material(),
        least,
        required,
        tiers);
  }
}
