package org.packwright.cartons.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.PricingProblem;
import org.packwright.cartons.model.Box;
import org.packwright.cartons.model.Carton;
import org.packwright.cartons.model.CartonRule;
import org.packwright.cartons.model.CartonSize;
import org.packwright.cartons.model.Dimensions;
import org.packwright.cartons.model.Limits;
import org.packwright.cartons.model.Order;
import org.packwright.cartons.model.StepBudget;

class BlockTableTest {
  private static final StepBudget UNLIMITED = new StepBudget(Long.MAX_VALUE, StopSignal.NEVER);

  private static BoxPrices prices(Random random, boolean stacking, int count) {
    List<Box> boxes =
        IntStream.range(0, 3)
            .mapToObj(k ->
                new Box(
                    "box " + k,
                    new Dimensions(
                        random.nextInt(4, 8), random.nextInt(2, 5), random.nextInt(2, 6)),
                    count))
            .toList();
    Order order = new Order(boxes, new Limits(15, 11, 9, 50), stacking, true);
    PatternProblem problem =
        PatternProblem.of(
                boxes.stream().map(box -> ItemClass.of(box.name(), count, 0)).toList(),
                List.of(BinType.of("carton", 1)),
                List.of(Objective.of(Measure.of("size", new CartonSize(order)))))
            .with(new CartonRule(order));
    long[] values =
        boxes.stream().mapToLong(box -> order.room(box.size()) * random.nextInt(90, 110)).toArray();
    return new BoxPrices(
        new PricingProblem(
            problem,
            new long[1],
            new long[][] {values},
            List.of(new PricingProblem.Penalty(new CartonSize(order), 1)),
            1,
            -1),
        random);
  }

  /** Tries every cut at every whole position. */
  private static long byAllCuts(BoxPrices prices, Dimensions size, Map<Dimensions, Long> known) {
    Long memo = known.get(size);
    if (memo != null) {
      return memo;
    }
    long best =
        IntStream.range(0, 3)
            .filter(box -> prices.order.box(box).stances().stream().anyMatch(size::holds))
            .mapToLong(box -> prices.earnings[box])
            .max()
            .orElse(0);
    for (int axis = 0; axis < prices.order.axes(); axis++) {
      for (int cut = 1; 2 * cut <= size.along(axis); cut++) {
        best =
            Math.max(
                best,
                byAllCuts(prices, with(size, axis, cut), known)
                    + byAllCuts(prices, with(size, axis, size.along(axis) - cut), known));
      }
    }
    known.put(size, best);
    return best;
  }

  private static Dimensions with(Dimensions size, int axis, int edge) {
    return new Dimensions(
        axis == 0 ? edge : size.x(), axis == 1 ? edge : size.y(), axis == 2 ? edge : size.z());
  }

  @Test
  void aFullTableHasTheBestGuillotineLayoutOfEverySize() {
    Random random = new Random(3);
    for (int round = 0; round < 20; round++) {
      BoxPrices prices = prices(random, round % 2 == 0, 1000);
      BlockTable table =
          new BlockTable(
              prices, AxisPositions.forTable(prices, 100_000, random), UNLIMITED, StopSignal.NEVER);
      Map<Dimensions, Long> known = new HashMap<>();
      for (int level = 0; level < table.rulers[2].size(); level++) {
        for (int x = 1; x <= 15; x++) {
          int z = table.rulers[2].positions[level];
          for (int y = 1; y <= Math.min(x, prices.order.limits().widest(x, z)); y++) {
            assertEquals(
                byAllCuts(prices, new Dimensions(x, y, z), known), table.within(x, y, level).value);
          }
        }
      }
    }
  }

  @Test
  void blocksAreSoundAndWorthTheirValueOnThinRulersAndUnderScarceDemand() {
    Random random = new Random(4);
    for (int round = 0; round < 40; round++) {
      BoxPrices prices = prices(random, round % 2 == 0, 1 + random.nextInt(6));
      BlockTable table =
          new BlockTable(
              prices,
              AxisPositions.forTable(prices, 6 + random.nextInt(400), random),
              UNLIMITED,
              StopSignal.NEVER);
      List<Block> blocks = new ArrayList<>(table.undominated());
      blocks.addAll(new Pinwheels(prices, table, UNLIMITED).improving());
      assertFalse(blocks.isEmpty());
      for (Block block : blocks) {
        Carton carton = block.carton(prices);
        assertTrue(
            new CartonRule(prices.order).admits(carton.column())
                && block.size.holds(carton.dimensions()));
        assertTrue(
            IntStream.range(0, 3)
                .allMatch(box -> carton.column().countOf(box) <= prices.wanted[box]));
        assertEquals(
            block.value,
            carton.placements().stream().mapToLong(placed -> prices.earnings[placed.box()]).sum());
      }
    }
  }
}
