package org.packwright.labelling.knapsack;

import java.util.Arrays;
import org.packwright.api.model.PatternProblem;

/** A completion table with a cell for every pair of loads of two resources, and so exact. */
public final class DenseTable extends CompletionTable {
  private long[] units = {};
  private int width;

  /** The cells of one row for a bin type, or more: merges and fixed bins only make them fewer. */
  public static double cellsOf(PatternProblem problem, int binType) {
    long[] capacity = problem.binType(binType).capacity();
    long[] units = unitsOf(problem, binType);
    long across = capacity[0] / units[0];
    long down = capacity[1] / units[1];
    return (across + 1.0) * (down + 1.0);
  }

  /** For each resource the greatest common divisor of the sizes that the bin type can take. */
  private static long[] unitsOf(PatternProblem problem, int binType) {
    long[] units = new long[2];
    for (int item = 0; item < problem.items().size(); item++) {
      for (int d = 0; d < 2 && problem.mostCopies(binType, item) > 0; d++) {
        units[d] = gcd(problem.item(item).size()[d], units[d]);
      }
    }
    Arrays.setAll(units, d -> units[d] == 0 ? Long.MAX_VALUE : units[d]);
    return units;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  @Override
  int layOut(Knapsack knapsack, double[] weights, int[] steps) {
    units = unitsOf(knapsack.pricing.problem(), knapsack.binType);
    width = Math.toIntExact(knapsack.capacity[1] / units[1] + 1);
    Arrays.setAll(
        steps,
        k -> (int) (knapsack.sizes[k][0] / units[0] * width + knapsack.sizes[k][1] / units[1]));
    return Math.toIntExact((knapsack.capacity[0] / units[0] + 1) * width);
  }

  @Override
  void add(long[] row, Knapsack knapsack, int position, int copies) {
    int step = step(position) * copies;
    long gain = Math.multiplyExact(knapsack.values[position], copies);
    for (int line = emptyBin() / width; line >= step / width; line--) {
      raise(row, line * width + step % width, (line + 1) * width - 1, step, gain);
    }
  }
}
