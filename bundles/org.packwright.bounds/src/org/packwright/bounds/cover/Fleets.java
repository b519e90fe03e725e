package org.packwright.bounds.cover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;

/**
 * A best-first search for fleets: numbers of bins by type that have volume enough for the required
 * items in every resource at once. It fixes the types in order, and stops adding bins once the
 * items have room.
 */
public final class Fleets {
  private static final int MOST_STEPS = 50_000;

  /** Covers the rounding of prices per volume to doubles. */
  private static final double MARGIN = 1e-12;

  /** A fleet that may still get bins of one type and the later ones. */
  private record Partial(int type, long[] bins, long[] need, long cost, long bound) {
    boolean hasRoom() {
      return LongStream.of(need).allMatch(volume -> volume == 0);
    }
  }

  private final PatternProblem problem;
  private final long[] costs;
  private final Queue<Partial> open =
      new PriorityQueue<>(
          Comparator.comparingLong(Partial::bound).thenComparingLong(partial -> -partial.cost));

  /** Takes a problem to which {@link CoveringKnapsack} has no objection. */
  public Fleets(PatternProblem problem) {
    this.problem = problem;
    int types = problem.binTypes().size();
    costs = IntStream.range(0, types).mapToLong(t -> problem.binCost(t).orElseThrow()).toArray();
    long[] need = new long[problem.dimensions()];
    for (ItemClass item : problem.items()) {
      for (int d = 0; d < need.length; d++) {
        need[d] = Math.addExact(need[d], Math.multiplyExact(item.size()[d], item.required()));
      }
    }
    long paid = problem.fixedValue(problem.objective().measure());
    Partial least = new Partial(0, new long[types], need, paid, paid);
    for (int type = 0; type < types; type++) {
      least = plus(least, type, problem.binType(type).least());
    }
    queue(least, 0);
  }

  /** The cost of the cheapest fleet, or less if the steps run out; none costs the largest long. */
  public long bound() {
    for (int step = 0; step < MOST_STEPS && !open.isEmpty() && !open.element().hasRoom(); step++) {
      branch(open.remove());
    }
    return open.isEmpty() ? Long.MAX_VALUE : open.element().bound;
  }

  /** Up to so many fleets that cost less than a cutoff, the cheapest first. */
  public List<long[]> below(long cutoff, int most) {
    List<long[]> fleets = new ArrayList<>();
    while (fleets.size() < most && bound() < cutoff && open.element().hasRoom()) {
      fleets.add(open.remove().bins);
    }
    return fleets;
  }

  private void branch(Partial partial) {
    int type = partial.type;
    long[] capacity = problem.binType(type).capacity();
    long useful = 0;
    for (int d = 0; d < capacity.length; d++) {
      useful = Math.max(useful, capacity[d] == 0 ? 0 : Math.ceilDiv(partial.need[d], capacity[d]));
    }
    boolean last = type == costs.length - 1;
    if (useful > 0) {
      queue(plus(partial, type, last ? useful : 1), last ? type + 1 : type);
    }
    queue(partial, type + 1);
  }

  private Partial plus(Partial partial, int type, long count) {
    long[] bins = partial.bins.clone();
    bins[type] += count;
    long[] need = partial.need.clone();
    for (int d = 0; d < need.length; d++) {
      need[d] = CoveringKnapsack.lessBins(need[d], problem.binType(type).capacity()[d], count);
    }
    long cost = Math.addExact(partial.cost, Math.multiplyExact(costs[type], count));
    return new Partial(partial.type, bins, need, cost, partial.bound);
  }

  /** What is missing costs at least the best price per volume among the types still open. */
  private void queue(Partial partial, int firstOpen) {
    double missing = 0;
    for (int d = 0; d < partial.need.length; d++) {
      double price = partial.need[d] == 0 ? 0 : Double.POSITIVE_INFINITY;
      for (int type = firstOpen; type < costs.length; type++) {
        BinType bin = problem.binType(type);
        if (bin.capacity()[d] > 0 && partial.bins[type] < bin.most()) {
          price = Math.min(price, (double) costs[type] / bin.capacity()[d]);
        }
      }
      missing = Math.max(missing, price * partial.need[d] * (1 - MARGIN));
    }
    if (missing < Double.POSITIVE_INFINITY && isInStock(partial.bins)) {
      long bound = partial.cost + Math.min((long) missing, Long.MAX_VALUE - 1 - partial.cost);
      open.add(new Partial(firstOpen, partial.bins, partial.need, partial.cost, bound));
    }
  }

  private boolean isInStock(long[] bins) {
    return LongStream.of(bins).sum() <= problem.maxBins()
        && IntStream.range(0, bins.length).allMatch(t -> bins[t] <= problem.binType(t).most());
  }
}
