package org.packwright.pricing.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.solve.PricingProblem;
import org.packwright.api.solve.PricingResult;

/**
 * A pricer's answer in the making: improving columns that share few classes, since a class in many
 * of a round's columns adds little to the LP, and a bound on the reduced costs of all columns.
 */
public final class RoundColumns {
  /** How much to gather: the most columns, and how many of them may hold any one class. */
  public record Quota(int columns, int uses) {}

  private record Priced(Column column, long cost) {}

  private final Quota quota;
  private final long threshold;
  private long decisive;
  private final List<Priced> columns = new ArrayList<>();
  private final int[] uses;
  private int counted;
  private long least = Long.MAX_VALUE / 2;

  /** Starts a round. */
  public RoundColumns(PricingProblem pricing, Quota quota) {
    this.quota = quota;
    threshold = pricing.threshold();
    decisive = threshold;
    uses = new int[pricing.problem().items().size()];
  }

  /** Grants the whole quota again, for another bin type. */
  public void renewQuota() {
    Arrays.fill(uses, 0);
    counted = 0;
  }

  /** Keeps a column if it improves and the quota allows. */
  public void add(Column column, long cost) {
    bound(cost);
    boolean wanted = cost < threshold && !isFull();
    for (int k = 0; k < column.size() && wanted; k++) {
      wanted = !isUsedUp(column.item(k));
    }
    if (wanted) {
      for (int k = 0; k < column.size(); k++) {
        uses[column.item(k)]++;
      }
      counted++;
      columns.add(new Priced(column, cost));
    }
  }

  /** Notes that some columns may cost as little as this. Every column must be accounted for. */
  public void bound(long cost) {
    least = Math.min(least, cost);
  }

  /** Lets a weaker bound than the threshold decide the round. */
  public void settleFor(long bound) {
    decisive = bound;
  }

  /** Whether the quota of columns is used up. */
  public boolean isFull() {
    return counted >= quota.columns;
  }

  /** Whether no further column may hold a class. */
  public boolean isUsedUp(int item) {
    return uses[item] >= quota.uses;
  }

  /** Whether there is an improving column. */
  public boolean improves() {
    return !columns.isEmpty();
  }

  /** Whether there is an improving column, or a proof that there is none. */
  public boolean isDecided() {
    return improves() || least >= decisive;
  }

  /** The columns, best first, with the bound if the search was not stopped and is decided. */
  public PricingResult result(StopSignal stop) {
    List<Column> sorted =
        columns.stream()
            .sorted(Comparator.comparingLong(Priced::cost))
            .map(Priced::column)
            .toList();
    return isDecided() && !stop.shouldStop()
        ? PricingResult.exact(sorted, least)
        : PricingResult.heuristic(sorted);
  }
}
