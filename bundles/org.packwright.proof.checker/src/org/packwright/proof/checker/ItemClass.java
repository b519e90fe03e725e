package org.packwright.proof.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Interchangeable copies.
 *
 * @param members the classes of the instance that one copy consists of
 * @param tiers the required copies first, then the optional ones by falling profit
 * @param rivals the indexes of the classes that share no bin with this one
 */
record ItemClass(
    int[] members, List<long[]> sizes, String material, List<Tier> tiers, int[] rivals) {
  record Tier(long count, boolean optional, long profit) {}

  long count() {
    return tiers.stream().mapToLong(Tier::count).reduce(0, Math::addExact);
  }

  long leastLength() {
    return sizes.stream().mapToLong(size -> size[0]).min().orElse(0);
  }

  boolean shuns(int index) {
    return IntStream.of(rivals).anyMatch(rival -> rival == index);
  }

  ItemClass lessOne() {
    Refusal.unless(!tiers.isEmpty(), "a class of the pair has no copy left");
    List<Tier> left = new ArrayList<>(tiers);
    left.set(0, new Tier(left.get(0).count - 1, left.get(0).optional, left.get(0).profit));
    left.removeIf(tier -> tier.count == 0);
    return new ItemClass(members, sizes, material, left, rivals);
  }

  ItemClass apartFrom(int rival) {
    return new ItemClass(
        members, sizes, material, tiers, shuns(rival) ? rivals : both(rivals, rival));
  }

  /** One required copy, made of a copy of each class; it has no rivals yet. */
  ItemClass joinedTo(ItemClass other) {
    Refusal.unless(
        (long) sizes.size() * other.sizes.size() <= 100_000, "a pair has too many sizes");
    List<long[]> sums = new ArrayList<>();
    for (long[] size : material.equals(other.material) ? sizes : List.<long[]>of()) {
      for (long[] more : other.sizes) {
        sums.add(new long[size.length]);
        Arrays.setAll(sums.getLast(), d -> Math.addExact(size[d], more[d]));
      }
    }
    List<Tier> one = List.of(new Tier(1, false, 0));
    return new ItemClass(both(members, other.members), sums, material, one, new int[0]);
  }

  static int[] both(int[] first, int... second) {
    return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
  }
}
