package org.packwright.pricing.walk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.ColumnSink;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.table.CompletionTable;

/** Exact pricing and enumeration by walks, whatever table guides them. */
public final class WalkPricing implements Pricer.Worker {
  private static final long STEPS_PER_LISTED_COLUMN = 300;
  private static final long LEAST_STEPS_UNDER_A_LOOSE_TABLE = 30_000_000;

  private final CompletionTable table;
  private final RoundColumns.Quota quota;
  private final @Nullable WideningSearch widening;
  private final StopSignal stop;
  private @Nullable NodeItems last;

  /** Searches by aspiration, which suits a tight table, unless a widening search is given. */
  public WalkPricing(
      CompletionTable table,
      RoundColumns.Quota quota,
      @Nullable WideningSearch widening,
      StopSignal stop) {
    this.table = table;
    this.quota = quota;
    this.widening = widening;
    this.stop = stop;
  }

  @Override
  public PricingResult price(PricingProblem pricing) {
    RoundColumns round = new RoundColumns(pricing, quota);
    BestThroughEachClass found = new BestThroughEachClass(pricing);
    emptyBins(pricing).forEach(column -> round.add(column, pricing.reducedCost(column)));
    forEachType(
        pricing,
        false,
        walk -> {
          if (widening == null) {
            new AspirationSearch(walk).gather(round, true);
          } else {
            widening.gather(walk, found, round, stop);
          }
        });
    if (widening != null) {
      found.addTo(round);
    }
    // An aspiration search ends undecided only when it has refined its table.
    return widening != null || round.isDecided() || stop.shouldStop()
        ? round.result(stop)
        : price(pricing);
  }

  /** The improving columns that a short search by aspiration finds. */
  public List<Column> glance(PricingProblem pricing) {
    RoundColumns round = new RoundColumns(pricing, quota);
    forEachType(pricing, false, walk -> new AspirationSearch(walk).gather(round, false));
    return round.result(stop).columns();
  }

  @Override
  public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
    Listing listing = new Listing(limit, most);
    emptyBins(pricing)
        .filter(column -> pricing.reducedCost(column) <= limit)
        .forEach(listing.columns::add);
    forEachType(
        pricing,
        true,
        walk -> listing.addAll(walk, widening == null ? 0 : LEAST_STEPS_UNDER_A_LOOSE_TABLE));
    return listing.isComplete() && !stop.shouldStop()
        ? Optional.of(listing.columns)
        : Optional.empty();
  }

  private static Stream<Column> emptyBins(PricingProblem pricing) {
    return IntStream.of(pricing.openBinTypes())
        .mapToObj(Column::of)
        .filter(pricing.problem()::admits);
  }

  private void forEachType(PricingProblem pricing, boolean listing, Consumer<PatternWalk> task) {
    NodeItems node = NodeItems.of(pricing.problem(), last);
    last = node;
    Map<Object, List<Integer>> groups = new LinkedHashMap<>();
    for (int type : listing ? pricing.openBinTypes() : TypeDominance.undominated(pricing, node)) {
      if (node.minimumLoad[type] <= node.capacity[type]) {
        boolean shares = table.servesSeveralTypes() && node.minimumLoad[type] == 0;
        groups
            .computeIfAbsent(shares ? pricing.values(type) : type, _ -> new ArrayList<>())
            .add(type);
      }
    }
    for (List<Integer> group : groups.values()) {
      if (stop.shouldStop()) {
        return;
      }
      int[] types = group.stream().mapToInt(Integer::intValue).toArray();
      Knapsack knapsack =
          table.fill(
              listing
                  ? Knapsack.ofAll(node, pricing, types)
                  : Knapsack.ofUseful(node, pricing, types));
      for (int type : types) {
        task.accept(new PatternWalk(knapsack, table, type, widening != null, stop));
      }
    }
  }

  /** Takes every column up to a cost, and loses interest once they are too many. */
  private static final class Listing implements ColumnSink {
    private final List<Column> columns = new ArrayList<>();
    private final long highest;
    private final int most;
    private boolean gaveUp;

    Listing(long highest, int most) {
      this.highest = Math.min(highest, Long.MAX_VALUE - 1);
      this.most = most;
    }

    void addAll(PatternWalk walk, long leastSteps) {
      walk.allow(
          Math.max(leastSteps, STEPS_PER_LISTED_COLUMN * (most + (long) walk.knapsack.size())));
      for (int leader = 0; leader < walk.knapsack.size() && isComplete(); leader++) {
        walk.walk(leader, this);
        gaveUp = walk.gaveUp();
      }
    }

    boolean isComplete() {
      return !gaveUp && columns.size() <= most;
    }

    @Override
    public long limit() {
      return columns.size() > most ? Long.MIN_VALUE : highest + 1;
    }

    @Override
    public void take(Column column, long cost) {
      columns.add(column);
    }
  }
}
