package org.packwright.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.Parameter;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;

/** Exact pricing and enumeration by walks, whatever bound guides them. */
final class WalkPricing implements Pricer.Worker {
  /** Makes the bounds that guide the walks. */
  interface Guide {
    /**
     * The bound for patterns that leave at most {@code waste} of a capacity unused; valid until the
     * next call.
     */
    Completion prepare(Candidates candidates, long capacity, long waste);

    /** Whether the last bound could have been tighter at a higher cost. */
    default boolean canRefine() {
      return false;
    }

    /** Makes the following bounds tighter. */
    default void refine() {}
  }

  static final Parameter<Integer> COLUMNS =
      Parameter.integer("columns", 200, 1, 100_000, "The most columns of one bin type in a round.");
  static final Parameter<Integer> USES =
      Parameter.integer(
          "uses", 3, 1, 1000, "How many of a round's columns may hold the same item class.");

  private static final long STEPS_PER_LISTED_COLUMN = 300;

  private final Guide guide;
  private final Context context;
  private final Harvest.Quota quota;
  private @Nullable NodeItems last;

  WalkPricing(Context context, Guide guide) {
    this.context = context;
    this.guide = guide;
    quota = new Harvest.Quota(context.settings().get(COLUMNS), context.settings().get(USES));
  }

  private interface TypeTask {
    /** Returns whether to go on with the other bin types. */
    boolean run(int type, PatternWalk walk, int candidates);
  }

  @Override
  public PricingResult price(PricingProblem pricing) {
    List<Column> columns = new ArrayList<>();
    long[] least = {Long.MAX_VALUE / 2};
    boolean exact =
        forEachType(
            pricing,
            false,
            (type, walk, candidates) -> {
              Harvest harvest = new Harvest(walk, candidates, pricing, type);
              boolean refinable = guide.canRefine();
              boolean decided = harvest.gather(quota, !refinable);
              if (refinable && harvest.wasLong()) {
                guide.refine();
              }
              columns.addAll(harvest.columns);
              least[0] = Math.min(least[0], pricing.binCost(type) - harvest.ceiling());
              return decided;
            });
    if (!exact && columns.isEmpty() && !context.shouldStop()) {
      return price(pricing);
    }
    columns.sort(Comparator.comparingLong(pricing::reducedCost));
    return exact ? PricingResult.exact(columns, least[0]) : PricingResult.heuristic(columns);
  }

  @Override
  public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
    List<Column> columns = new ArrayList<>();
    boolean complete =
        forEachType(
            pricing,
            true,
            (type, walk, candidates) -> {
              long floor = pricing.binCost(type) - limit - 1;
              if (pricing.problem().admits(Column.of(type))
                  && pricing.reducedCost(Column.of(type)) <= limit) {
                columns.add(Column.of(type));
              }
              walk.allow(STEPS_PER_LISTED_COLUMN * (most + (long) candidates));
              for (int leader = 0; leader < candidates && columns.size() <= most; leader++) {
                walk.walk(
                    leader,
                    floor,
                    (column, _) ->
                        columns.add(column) && columns.size() <= most ? floor : Long.MAX_VALUE);
              }
              return !walk.gaveUp() && columns.size() <= most;
            });
    return complete ? Optional.of(columns) : Optional.empty();
  }

  private boolean forEachType(PricingProblem pricing, boolean listing, TypeTask task) {
    NodeItems node = NodeItems.of(pricing.problem(), last);
    last = node;
    Penalties penalties = new Penalties(pricing);
    for (int[] types : groups(pricing, node)) {
      long capacity =
          IntStream.of(types).mapToLong(type -> node.capacity[type]).max().orElseThrow();
      long minimumLoad = Math.max(0, node.minimumLoad[types[0]]);
      // An empty bin is the engine's to price, and a bin with one worthless item is no better,
      // unless that item is needed for something else.
      boolean allItems =
          listing
              || penalties.rewardsAnyItem
              || node.judgedAtEnd
              || minimumLoad > 0
              || !node.tightenings.isEmpty();
      if (minimumLoad > capacity) {
        continue;
      }
      Completion completion =
          guide.prepare(
              Candidates.of(node, pricing.values(types[0]), types, allItems),
              capacity,
              capacity - minimumLoad);
      for (int type : types) {
        PatternWalk walk =
            new PatternWalk(
                node,
                completion,
                new PartialPattern(node, pricing, penalties, type),
                penalties,
                type,
                context);
        if (!task.run(type, walk, completion.candidates().size())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Bin types share a bound if they have the same item values and no waste limit. */
  private static List<int[]> groups(PricingProblem pricing, NodeItems node) {
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int type : pricing.openBinTypes()) {
      groups
          .computeIfAbsent(
              node.minimumLoad[type] > 0 ? type : pricing.values(type), _ -> new ArrayList<>())
          .add(type);
    }
    return groups.values().stream()
        .map(types -> types.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }
}
