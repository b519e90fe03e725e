package org.packwright.cartons.exact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.lp.StopSignal;
import org.packwright.cartons.bounds.ConservativeScales;
import org.packwright.cartons.model.Box;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Limits;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

class FitTest {
  private static final StepBudget UNLIMITED = new StepBudget(Long.MAX_VALUE, StopSignal.NEVER);
  private static final Limits GENEROUS = new Limits(30, 30, 30, 150);

  @Test
  void bothSearchesAgreeAndScalesRefuteOnlyTheImpossible() {
    Random random = new Random(5);
    int[] outcomes = new int[3];
    for (int round = 0; round < 600; round++) {
      List<Box> boxes =
          IntStream.range(0, 3)
              .mapToObj(_ ->
                  new Box(
                      "box",
                      new Dimensions(random.nextInt(4, 9), random.nextInt(2, 5), 1),
                      random.nextInt(1, 3)))
              .toList();
      Order order = new Order(boxes, GENEROUS, false, false);
      int[] counts = order.counts();
      int length = random.nextInt(8, 14);
      Dimensions carton =
          new Dimensions(
              length,
              (int) Math.max(4, Math.ceilDiv(order.room(counts), length) + random.nextInt(2)),
              1);
      Fit stairs = StaircaseSearch.decide(new BoxSubsets(order), counts, carton, UNLIMITED);
      Fit separations = SeparationSearch.decide(order, counts, carton, UNLIMITED);
      assertEquals(stairs.getClass(), separations.getClass(), boxes + " in " + carton);
      boolean refuted = new ConservativeScales(order, 64).refute(carton, counts, UNLIMITED);
      for (Fit fit : List.of(stairs, separations)) {
        if (fit instanceof Fit.Found(Carton found)) {
          assertTrue(
              !refuted
                  && new CartonRule(order).admits(found.column())
                  && carton.holds(found.dimensions()));
          assertArrayEquals(counts, found.counts(order));
        }
      }
      outcomes[stairs instanceof Fit.Found ? 0 : refuted ? 1 : 2]++;
    }
    assertTrue(IntStream.of(outcomes).allMatch(count -> count > 20), Arrays.toString(outcomes));
  }

  @Test
  void findsACubeThatNoCutDivides() {
    // Six slabs of 2 by 2 by 1, two in each position, and three unit cubes make a cube of edge 3.
    List<Box> boxes =
        List.of(
            new Box("lying", new Dimensions(2, 2, 1), 2),
            new Box("standing", new Dimensions(2, 1, 2), 4),
            new Box("unit", new Dimensions(1, 1, 1), 3));
    Order order = new Order(boxes, GENEROUS, true, true);
    Dimensions cube = new Dimensions(3, 3, 3);
    assertInstanceOf(
        Fit.Found.class, SeparationSearch.decide(order, order.counts(), cube, UNLIMITED));
    assertEquals(
        Fit.Without.IMPOSSIBLE,
        SeparationSearch.decide(order, new int[] {3, 3, 0}, cube, UNLIMITED));
    assertEquals(
        Fit.Without.UNDECIDED,
        SeparationSearch.decide(
            order, order.counts(), cube, new StepBudget(100, StopSignal.NEVER)));
  }
}
