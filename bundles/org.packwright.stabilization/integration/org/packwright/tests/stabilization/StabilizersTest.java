package org.packwright.tests.stabilization;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.packwright.api.component.Settings;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Stabilizer;
import org.packwright.tests.Harness;
import org.packwright.tests.RandomProblems;

class StabilizersTest {
  private static Stabilizer.Worker start(String id, PatternProblem problem) {
    return Harness.component(Stabilizer.class, id).start(new Harness(problem, Settings.DEFAULTS));
  }

  @Test
  void whatStandsInForAnItemFitsIntoItsPlace() {
    for (int seed = 0; seed < 50; seed++) {
      long[] sizes = new Random(seed).longs(20, 1, 90).toArray();
      PatternProblem problem = RandomProblems.classic(100, sizes);
      List<Stabilizer.Exchange> exchanges = start("dual-inequalities", problem).exchanges(problem);
      assertTrue(exchanges.size() >= sizes.length - 1);
      for (Stabilizer.Exchange exchange : exchanges) {
        assertTrue(
            IntStream.of(exchange.smaller()).mapToLong(item -> sizes[item]).sum()
                <= sizes[exchange.larger()]);
      }
    }
  }

  @Test
  void smoothingPricesHalfwayAndYieldsAfterAMiss() {
    Stabilizer.Worker smoothing = start("smoothing", RandomProblems.classic(10, 5, 5));
    smoothing.reset();
    smoothing.observe(new double[] {1, 0}, 3, new double[2]);
    assertArrayEquals(new double[] {0.5, 0.5}, smoothing.adjust(new double[] {0, 1}, 0));
    assertArrayEquals(new double[] {0, 1}, smoothing.adjust(new double[] {0, 1}, 1));
  }
}
