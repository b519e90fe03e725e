package org.packwright.cartons.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.model.Column;

class ModelTest {
  @Test
  void limitsJudgeEdgesByTheirRank() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      int[] most = random.ints(3, 1, 12).sorted().toArray();
      int girth = random.nextInt(5, 50);
      int[] edges = random.ints(3, 1, 12).toArray();
      boolean permitted =
          new Limits(most[2], most[1], most[0], girth).permits(edges[0], edges[1], edges[2]);
      Arrays.sort(edges);
      assertEquals(
          IntStream.range(0, 3).allMatch(k -> edges[k] <= most[k])
              && edges[2] + 2 * (edges[0] + edges[1]) <= girth,
          permitted);
    }
  }

  @Test
  void coveringShapesHoldEveryPermittedCartonEvenWhenThinned() {
    Limits limits = new Limits(80_000, 60_000, 50_000, 250_000);
    Order order =
        new Order(List.of(new Box("dust", new Dimensions(1, 1, 1), 1_000_000)), limits, true, true);
    List<Dimensions> few = order.shapes().covering(5);
    Random random = new Random(2);
    for (int round = 0; round < 100; round++) {
      int x = random.nextInt(1, 80_001);
      int z = random.nextInt(1, 80_001);
      Dimensions carton = new Dimensions(x, Math.min(x, limits.widest(x, z)), z);
      assertTrue(
          carton.y() < 1
              || order.shapes().covering().stream().anyMatch(shape -> shape.holds(carton)),
          carton::toString);
      assertTrue(
          carton.y() < 1 || few.stream().anyMatch(shape -> shape.holds(carton)), carton::toString);
    }
    assertTrue(order.shapes().permitted().stream().allMatch(limits::permits));
  }

  @Test
  void theRuleRefusesUnsoundLayouts() {
    Dimensions size = new Dimensions(3, 2, 1);
    CartonRule rule =
        new CartonRule(
            new Order(List.of(new Box("a", size, 9)), new Limits(6, 6, 6, 99), false, true));
    Function<Placement, Column> beside =
        other -> new Carton(List.of(new Placement(0, 0, 0, 0, size), other)).column();
    Column sound = beside.apply(new Placement(0, 3, 0, 0, size.turned()));
    assertTrue(
        rule.admits(sound) && rule.admits(sound.withCount(0, 1)) && rule.admits(Column.of(0)));
    assertFalse(rule.admits(Column.of(0, 0)));
    assertFalse(rule.admits(Column.of(0, 0, 0, 0).withLayout(Carton.of(sound))));
    for (Placement wrong :
        List.of(
            new Placement(0, 2, 1, 0, size),
            new Placement(0, 4, 0, 0, size),
            new Placement(0, 0, 0, 1, size),
            new Placement(0, 3, 0, 0, new Dimensions(3, 1, 2)))) {
      assertFalse(rule.admits(beside.apply(wrong)), wrong::toString);
    }
  }
}
