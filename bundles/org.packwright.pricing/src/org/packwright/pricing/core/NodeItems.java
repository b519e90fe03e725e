package org.packwright.pricing.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.MaximumLoad;
import org.packwright.api.model.MinimumLoad;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Tightening;

/** What the pricers need of a node's problem, worked out once for all of its rounds. */
public final class NodeItems {
  /** With several resources, sizes are shares of a common capacity in this many parts. */
  private static final double SURROGATE_PARTS = 1 << 24;

  public final PatternProblem problem;

  /**
   * The size itself with one resource; otherwise a surrogate that any feasible pattern keeps within
   * {@link #capacity}.
   */
  public final long[] weight;

  /** By bin type, the most weight that a useful pattern has. */
  public final long[] capacity;

  /** By bin type, the least weight that a useful pattern has. */
  public final long[] minimumLoad;

  public final int[][] mostCopies;

  /** The tightenings other than the waste limits, which the two weights above express. */
  public final List<Restriction> tightenings = new ArrayList<>();

  final List<Restriction> restrictions = new ArrayList<>();

  /** The classes that are still wanted, heaviest first. */
  final int[] byWeight;

  private NodeItems(PatternProblem problem) {
    this.problem = problem;
    int classes = problem.items().size();
    int types = problem.binTypes().size();
    double[] factors = new double[problem.dimensions()];
    Arrays.setAll(
        factors,
        d ->
            SURROGATE_PARTS
                / Math.max(
                    1,
                    problem.binTypes().stream()
                        .mapToLong(type -> type.capacity()[d])
                        .max()
                        .orElse(1)));
    weight =
        problem.items().stream().mapToLong(item -> surrogate(item.size(), factors, 0)).toArray();
    capacity =
        problem.binTypes().stream()
            .mapToLong(type -> surrogate(type.capacity(), factors, 1))
            .toArray();
    byWeight =
        IntStream.range(0, classes)
            .filter(item -> problem.item(item).count() > 0)
            .boxed()
            .sorted(Comparator.comparingLong(item -> -weight[item]))
            .mapToInt(Integer::intValue)
            .toArray();
    mostCopies = new int[types][classes];
    for (int type = 0; type < types; type++) {
      for (int item : byWeight) {
        mostCopies[type][item] = problem.mostCopies(type, item);
      }
    }
    minimumLoad = new long[types];
    for (Restriction restriction : problem.restrictions()) {
      switch (restriction) {
        case MinimumLoad limit when factors.length == 1 ->
            Arrays.setAll(minimumLoad, type -> Math.max(0, limit.byType()[type]));
        case MaximumLoad limit when factors.length == 1 ->
            Arrays.setAll(capacity, type -> Math.min(capacity[type], limit.load()));
        case Tightening _ -> tightenings.add(restriction);
        default -> restrictions.add(restriction);
      }
    }
  }

  /** The given ones if they are for this problem, otherwise new ones. */
  public static NodeItems of(PatternProblem problem, @Nullable NodeItems last) {
    return last != null && last.problem == problem ? last : new NodeItems(problem);
  }

  /** Sizes round down and capacities up, so that the surrogate is a relaxation. */
  private static long surrogate(long[] amounts, double[] factors, int roundUp) {
    if (amounts.length == 1) {
      return amounts[0];
    }
    return IntStream.range(0, amounts.length)
        .mapToLong(d -> (long) (amounts[d] * factors[d]) + roundUp)
        .sum();
  }
}
