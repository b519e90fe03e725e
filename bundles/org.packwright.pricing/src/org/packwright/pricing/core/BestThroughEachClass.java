package org.packwright.pricing.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.solve.PricingProblem;

/**
 * The columns of one pricing round. It keeps the best column through each class, which makes them
 * diverse, and tells the search which reduced costs are still of interest.
 */
public final class BestThroughEachClass implements ColumnSink {
  private record Find(Column column, long cost) {}

  private final long threshold;
  private final @Nullable Find[] byItem;
  private @Nullable Find best;
  private long limit;
  private long unexplored;

  /** Starts a round. */
  public BestThroughEachClass(PricingProblem pricing) {
    threshold = pricing.threshold();
    byItem = new Find[pricing.problem().items().size()];
  }

  @Override
  public long limit() {
    return limit;
  }

  @Override
  public boolean wants(int item, long cost) {
    Find rival = byItem[item];
    return rival == null || cost < rival.cost;
  }

  @Override
  public void take(Column column, long cost) {
    Find find = new Find(column, cost);
    if (best == null || cost < best.cost) {
      best = find;
      // Columns half as good as the best are worth having; the limit never passes the best itself.
      limit = cost < threshold ? Math.min(threshold, cost / 2) : cost;
    }
    for (int k = 0; k < column.size() && cost < threshold; k++) {
      if (wants(column.item(k), cost)) {
        byItem[column.item(k)] = find;
      }
    }
  }

  /** Notes that the search left out columns, none of them cheaper than this. */
  public void leftOut(long leastCost) {
    unexplored = Math.min(unexplored, leastCost);
  }

  /** Whether columns of interest were left out; if so, a new search must account for them all. */
  public boolean searchAgain() {
    boolean again = unexplored < limit;
    unexplored = again ? 0 : unexplored;
    return again;
  }

  /** Whether it has a column that improves the LP. */
  public boolean improves() {
    return best != null && best.cost < threshold;
  }

  /** Hands over the columns, best first, and the bound. */
  public void addTo(RoundColumns round) {
    round.bound(unexplored);
    Stream.concat(Stream.ofNullable(best), Arrays.stream(byItem).filter(Objects::nonNull))
        .distinct()
        .sorted(Comparator.comparingLong(Find::cost))
        .forEach(find -> round.add(find.column, find.cost));
  }
}
