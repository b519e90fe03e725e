package org.packwright.labelling.walk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.solve.Pricer;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;
import org.packwright.labelling.knapsack.Collector;
import org.packwright.labelling.knapsack.CompletionTable;
import org.packwright.labelling.knapsack.Harvest;
import org.packwright.labelling.knapsack.Knapsack;
import org.packwright.labelling.knapsack.ResourceWeights;

/**
 * Prices by {@link Walk}s. Each first class gets the same few steps, so that the columns differ;
 * only while none improves do the unfinished ones get more, until the search is exhaustive.
 */
public final class WalkWorker implements Pricer.Worker {
  /**
   * How much a round does.
   *
   * @param columns the most columns to return
   * @param steps what each first class gets in the first pass
   * @param passes the most passes
   */
  public record Limits(int columns, int steps, int passes) {}

  private static final int GROWTH = 8;
  private static final long ENUMERATION_STEPS = 30_000_000;

  private final ResourceWeights weights = new ResourceWeights();
  private final CompletionTable table;
  private final StopSignal stop;
  private final Limits limits;

  /** Takes the table to fill in each round. */
  public WalkWorker(CompletionTable table, StopSignal stop, Limits limits) {
    this.table = table;
    this.stop = stop;
    this.limits = limits;
  }

  @Override
  public PricingResult price(PricingProblem pricing) {
    Harvest harvest = new Harvest(pricing);
    for (int type : pricing.openBinTypes()) {
      search(Knapsack.ofUseful(pricing, type), harvest);
      if (stop.shouldStop()) {
        return PricingResult.heuristic(harvest.columns(limits.columns));
      }
    }
    return harvest.result(limits.columns);
  }

  private void search(Knapsack knapsack, Harvest harvest) {
    Walk walk = walk(knapsack, harvest);
    BitSet open = new BitSet();
    open.set(0, knapsack.size());
    long steps = limits.steps;
    int passes = 0;
    do {
      for (int k = open.nextSetBit(0); k >= 0 && !stop.shouldStop(); k = open.nextSetBit(k + 1)) {
        open.set(k, walk.visitStartingWith(k, steps) < 0);
      }
      steps = Math.min(steps, Long.MAX_VALUE / GROWTH) * GROWTH;
    } while (!open.isEmpty()
        && !harvest.improves()
        && !stop.shouldStop()
        && ++passes < limits.passes);
    if (!open.isEmpty()) {
      harvest.leftOut(walk.leastCostFrom(open.nextSetBit(0)));
    }
  }

  @Override
  public Optional<List<Column>> enumerate(PricingProblem pricing, long limit, int most) {
    Listing listing = new Listing(limit, most);
    long steps = ENUMERATION_STEPS;
    for (int type : pricing.openBinTypes()) {
      Knapsack knapsack = Knapsack.ofAll(pricing, type);
      Walk walk = walk(knapsack, listing);
      for (int k = 0; k < knapsack.size() && steps >= 0; k++) {
        steps = walk.visitStartingWith(k, steps);
      }
      if (steps < 0 || listing.columns.size() > most) {
        return Optional.empty();
      }
    }
    return Optional.of(listing.columns);
  }

  private Walk walk(Knapsack unordered, Collector collector) {
    double[] folding = weights.of(unordered);
    Knapsack knapsack = unordered.ordered(folding);
    table.fill(knapsack, folding);
    Walk walk = new Walk(knapsack, table, collector, stop);
    walk.visitEmptyBin();
    return walk;
  }

  /** Takes every column up to a cost, and loses interest once they are too many. */
  private static final class Listing implements Collector {
    final List<Column> columns = new ArrayList<>();
    private final long highest;
    private final int most;

    Listing(long highest, int most) {
      this.highest = Math.min(highest, Long.MAX_VALUE - 1);
      this.most = most;
    }

    @Override
    public long limit() {
      return columns.size() > most ? Long.MIN_VALUE : highest + 1;
    }

    @Override
    public boolean wants(int item, long cost) {
      return true;
    }

    @Override
    public void take(Column column, long cost) {
      columns.add(column);
    }
  }
}
