package org.packwright.proof.checker;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search finds the least reduced cost to the unit, as enumeration does. */
class PricingTest {
  private Random random;

  @Test
  void agreesWithEnumeration() {
    for (int seed = 0; seed < 600; seed++) {
      random = new Random(seed * 7919L);
      long unit = random.nextInt(4) == 0 ? 1_000_000_007 : 1;
      Leaf leaf = leaf(model(random.nextInt(1, 3), unit));
      long[] capacity = leaf.model().kinds.getFirst().capacity();
      long leastLoad = random.nextBoolean() ? 0 : random.nextLong(capacity[0] + 1);
      long least =
          least(leaf, 0, 0, new long[leaf.classes().size()], capacity, capacity[0] - leastLoad);
      assertFalse(
          new Pricing(leaf, 1, leastLoad).findsBelow(Math.min(least, 1 << 20)), "seed " + seed);
      assertTrue(
          least == Long.MAX_VALUE || new Pricing(leaf, 1, leastLoad).findsBelow(least + 1),
          "seed " + seed);
    }
  }

  private String amounts(int dimensions, int least, int most, long unit) {
    return random
        .ints(dimensions, least, most)
        .mapToObj(amount -> amount * unit + (amount == 0 ? 0 : random.nextLong(unit)))
        .toList()
        .toString();
  }

  private Model model(int dimensions, long unit) {
    String items =
        IntStream.range(0, 6)
            .mapToObj(_ ->
                "{\"size\": %s, \"count\": %s, \"alternatives\": [%s]}"
                    .formatted(
                        amounts(dimensions, 0, 15, unit),
                        random.nextInt(2, 5),
                        random.nextInt(5) == 0 ? amounts(dimensions, 1, 15, unit) : ""))
            .collect(Collectors.joining(","));
    String json =
        "{\"bins\": [{\"capacity\": %s}], \"items\": [%s]}"
            .formatted(amounts(dimensions, 15, 30, unit), items);
    Entry order = Entry.of(new Tokens(json).json(), "");
    return new Model(
        order, order.rows("bins"), order.rows("items"), Optional.empty(), Optional.empty());
  }

  private Leaf leaf(Model model) {
    List<ItemClass> classes = new ArrayList<>(model.classes);
    classes.add(classes.getFirst().joinedTo(classes.getLast()));
    for (int conflicts = random.nextInt(4); conflicts > 0; conflicts--) {
      int first = random.nextInt(classes.size());
      int second = random.nextInt(classes.size());
      classes.set(first, classes.get(first).apartFrom(second));
      classes.set(second, classes.get(second).apartFrom(first));
    }
    List<Row> rows = new ArrayList<>();
    for (int left = random.nextInt(5); left > 0; left--) {
      int divisor = random.nextInt(4);
      List<Row.Summand> summands =
          random
              .ints(random.nextInt(1, 4), divisor > 1 ? 1 : 0, model.copies.length)
              .mapToObj(item -> new Row.Summand(random.nextInt(5) / 2, item, random.nextInt(1, 3)))
              .toList();
      rows.add(new Row(divisor < 2 && random.nextBoolean() ? -1 : 1, summands, divisor, 0));
    }
    return new Leaf(
        model,
        classes,
        rows,
        random.longs(rows.size(), 0, 40).boxed().toList(),
        random.longs(classes.size(), -10, 40).toArray());
  }

  private static long least(
      Leaf leaf, int index, int option, long[] taken, long[] room, long waste) {
    if (index == taken.length) {
      return room[0] <= waste ? reducedCost(leaf, taken) : Long.MAX_VALUE;
    }
    ItemClass each = leaf.classes().get(index);
    if (option == each.sizes().size()) {
      return least(leaf, index + 1, 0, taken, room, waste);
    }
    long least = least(leaf, index, option + 1, taken, room, waste);
    long[] left =
        IntStream.range(0, room.length)
            .mapToLong(d -> room[d] - each.sizes().get(option)[d])
            .toArray();
    if (taken[index] < each.count()
        && IntStream.range(0, left.length).allMatch(d -> left[d] >= 0)
        && IntStream.of(each.rivals()).allMatch(rival -> taken[rival] == 0)) {
      taken[index]++;
      least = Math.min(least, least(leaf, index, option, taken, left, waste));
      taken[index]--;
    }
    return least;
  }

  private static long reducedCost(Leaf leaf, long[] taken) {
    long[] copies = new long[leaf.model().copies.length];
    copies[0] = 1;
    long cost = 0;
    for (int index = 0; index < taken.length; index++) {
      cost -= taken[index] * leaf.duals()[index];
      for (int member : leaf.classes().get(index).members()) {
        copies[member] += taken[index];
      }
    }
    for (int row = 0; row < leaf.rows().size(); row++) {
      cost +=
          leaf.weights().get(row)
              * leaf.rows().get(row).sign()
              * leaf.rows().get(row).term(1, copies);
    }
    return cost;
  }
}
