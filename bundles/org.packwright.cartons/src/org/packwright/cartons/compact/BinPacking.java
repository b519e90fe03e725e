package org.packwright.cartons.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.solve.Context;
import org.packwright.cartons.model.Order;

/** The paper's bin packing problem: boxes go to cartons by their room alone, without geometry. */
final class BinPacking {
  /** Models with more variables than this are not built. */
  private static final long MOST_VARIABLES = 200_000;

  /**
   * The end of a solve.
   *
   * @param loads the count of each box in each carton
   * @param bound on the number of cartons
   */
  record Solution(List<int[]> loads, long bound) {}

  private final Order order;
  private final long capacity;
  private final int[] counts;

  /** A box with more room than the capacity gets a carton of its own. */
  BinPacking(Order order, long capacity) {
    this.order = order;
    this.capacity = Math.max(1, capacity);
    counts = order.counts();
  }

  /** Whether the model, and a list of all cartons, are of a size that can be handled. */
  static boolean suits(Order order) {
    return 2.0 * Math.ceilDiv(order.room(order.counts()), order.capacity()) * order.boxes().size()
        <= MOST_VARIABLES;
  }

  private long room(int box) {
    return Math.min(capacity, order.room(order.box(box).size()));
  }

  /** The fewest cartons of which at most {@code mixed} hold different boxes. */
  Solution solve(int mixed, long nodes, Context context, StopSignal stop) {
    boolean homogeneous = mixed < Integer.MAX_VALUE;
    List<int[]> start = firstFit(homogeneous);
    long least =
        Math.ceilDiv(
            IntStream.range(0, counts.length).mapToLong(box -> counts[box] * room(box)).sum(),
            capacity);
    if (start.size() == least) {
      return new Solution(start, least);
    }
    MipModel model = new MipModel();
    int[][] copies = new int[Math.min(mixed, start.size() - 1)][counts.length];
    int previous = -1;
    for (int[] carton : copies) {
      int used = model.addInteger(1, 0, 1);
      Arrays.setAll(carton, box -> model.addInteger(0, 0, Math.min(counts[box], perCarton(box))));
      LinearExpression load = new LinearExpression().plus(-1, used);
      IntStream.range(0, counts.length)
          .forEach(box -> load.plus((double) room(box) / (double) capacity, carton[box]));
      load.atMost(0, model);
      if (previous >= 0) {
        LinearExpression.of(used).plus(-1, previous).atMost(0, model);
      }
      previous = used;
    }
    for (int box = 0; box < counts.length; box++) {
      LinearExpression packed =
          new LinearExpression()
              .plus(perCarton(box), model.addInteger(1, 0, homogeneous ? counts[box] : 0));
      for (int[] carton : copies) {
        packed.plus(1, carton[box]);
      }
      packed.atLeast(counts[box], model);
    }
    MipResult result =
        context.solveMip(
            model, MipOptions.DEFAULTS.withNodeLimit(nodes).withCutoff(start.size() - 0.5), stop);
    List<int[]> loads = result.values().map(values -> loads(copies, values)).orElse(start);
    long bound =
        result.complete() && result.values().isEmpty()
            ? start.size()
            : (long) Math.ceil(result.bound() - 1e-6);
    return new Solution(loads, Math.max(least, Math.min(bound, loads.size())));
  }

  private int perCarton(int box) {
    return (int) Math.min(counts[box], capacity / room(box));
  }

  private List<int[]> loads(int[][] copies, double[] values) {
    int[] left = counts.clone();
    List<int[]> loads = new ArrayList<>();
    for (int[] carton : copies) {
      int[] load =
          IntStream.range(0, left.length)
              .map(box -> (int) Math.min(left[box], Math.round(values[carton[box]])))
              .toArray();
      Arrays.setAll(left, box -> left[box] - load[box]);
      loads.add(load);
    }
    loads.removeIf(load -> order.room(load) == 0);
    for (int box = 0; box < left.length; box++) {
      for (; left[box] > 0; left[box] -= loads.getLast()[box]) {
        loads.add(new int[left.length]);
        loads.getLast()[box] = Math.min(left[box], perCarton(box));
      }
    }
    return loads;
  }

  /** First fit decreasing; if homogeneous, only each size's last few boxes join other sizes. */
  private List<int[]> firstFit(boolean homogeneous) {
    List<int[]> loads = new ArrayList<>();
    List<Long> free = new ArrayList<>();
    for (int box :
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparingLong(box -> -room(box)))
            .toList()) {
      int left = counts[box];
      for (; homogeneous && left >= capacity / room(box); left -= perCarton(box)) {
        loads.add(new int[counts.length]);
        loads.getLast()[box] = perCarton(box);
        free.add(0L);
      }
      for (int k = 0; left > 0; k++) {
        if (k == loads.size()) {
          loads.add(new int[counts.length]);
          free.add(capacity);
        }
        int taken = (int) Math.min(left, free.get(k) / room(box));
        loads.get(k)[box] += taken;
        free.set(k, free.get(k) - taken * room(box));
        left -= taken;
      }
    }
    return loads;
  }
}
