package org.packwright.microbench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.packwright.pricing.table.TableRow;

/** One row of the knapsack table: the pricer's loop with its two copies, against the textbook's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class TableRowBenchmark {
  private static final long VALUE = 1L << 30;

  /** The cells in the row. */
  @Param({"1000", "16000"})
  public int cells;

  /**
   * Not a constant: the pricer's weights are data, and only a constant offset lets the JIT compiler
   * vectorise the textbook's loop.
   */
  @Param("137")
  public int weight;

  private long[] previous = {};
  private long[] current = {};
  private long[] row = {};

  /** Fills the previous row with values that rise like a real one's. */
  @Setup
  public void fill() {
    previous =
        new SplittableRandom(1).longs(cells + weight, 0, VALUE / weight * cells).sorted().toArray();
    current = previous.clone();
    row = new long[cells];
  }

  /** The recurrence as it is usually written. */
  @Benchmark
  public long[] scalar() {
    long[] in = previous;
    long[] out = current;
    for (int c = weight; c < in.length; c++) {
      out[c] = Math.max(in[c], in[c - weight] + VALUE);
    }
    return out;
  }

  /** The same cells as the pricer computes them. */
  @Benchmark
  public long[] vectorized() {
    TableRow.add(current, row, weight, VALUE, cells);
    return current;
  }
}
