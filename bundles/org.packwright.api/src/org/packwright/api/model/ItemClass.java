package org.packwright.api.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Interchangeable items, which share one row of the master problem.
 *
 * @param name what people call the class
 * @param size what one copy takes of each resource; never negative
 * @param required how many copies must be packed
 * @param optional further copies that may be left out, by decreasing penalty
 */
public record ItemClass(String name, long[] size, long required, List<Tier> optional) {
  /** Optional copies that each cost a penalty, their lost profit, when left out. */
  public record Tier(long count, long penalty) {}

  /** Sorts the tiers. */
  public ItemClass {
    optional =
        optional.isEmpty()
            ? List.of()
            : optional.stream().sorted(Comparator.comparingLong(Tier::penalty).reversed()).toList();
  }

  /** A class whose copies must all be packed. */
  public static ItemClass of(String name, long count, long... size) {
    return new ItemClass(name, size, count, List.of());
  }

  /** All copies, required and optional. */
  public long count() {
    long count = required;
    for (int t = 0; t < optional.size(); t++) {
      count += optional.get(t).count();
    }
    return count;
  }

  /** What is left once some copies are packed: the required go first, then the most profitable. */
  public ItemClass without(long packed) {
    long surplus = Math.max(0, packed - required);
    List<Tier> left = new ArrayList<>();
    for (Tier tier : optional) {
      if (tier.count() > surplus) {
        left.add(new Tier(tier.count() - surplus, tier.penalty()));
      }
      surplus = Math.max(0, surplus - tier.count());
    }
    return new ItemClass(name, size, Math.max(0, required - packed), left);
  }

  /** The penalty for leaving out all optional copies. */
  public long penalty() {
    return optional.stream()
        .mapToLong(tier -> Math.multiplyExact(tier.count(), tier.penalty()))
        .sum();
  }
}
