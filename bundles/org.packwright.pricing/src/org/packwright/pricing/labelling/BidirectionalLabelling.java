package org.packwright.pricing.labelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.ConsumptionWindows;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.StepTerm;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.PricingProblem;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;
import org.packwright.pricing.core.PenaltyCounters;
import org.packwright.pricing.table.SurrogateTable;

/**
 * Bidirectional labelling. Two {@link LabelFront}s decide the classes from opposite ends, the
 * smaller one moving, and are joined where they meet.
 *
 * <p>With buckets it is the algorithm of Sadykov, Uchoa and Pessoa on a {@link BucketGraph}, in the
 * classes' own order. Without, it takes the densest classes first, which suits the bounds.
 */
public final class BidirectionalLabelling {
  /** With buckets, each count of a class is an arc. */
  private static final int MOST_COPIES = 1000;

  private final int buckets;
  private final StopSignal stop;
  private final SurrogateTable forwardTable = new SurrogateTable();
  private final SurrogateTable backwardTable = new SurrogateTable();
  private @Nullable NodeItems node;

  /** Takes the buckets of a vertex, or 0, and the signal that ends a search and voids its bound. */
  public BidirectionalLabelling(int buckets, StopSignal stop) {
    this.buckets = buckets;
    this.stop = stop;
  }

  /** Whether a bucket graph expresses all rules and penalties of a round. */
  public static boolean suitsBuckets(PricingProblem pricing) {
    PatternProblem problem = pricing.problem();
    return hasFewArcs(problem)
        && problem.restrictions().stream()
            .allMatch(rule -> rule instanceof Tightening || rule instanceof ConsumptionWindows)
        && pricing.penalties().stream()
            .allMatch(one -> one.term() instanceof StepTerm || PenaltyCounters.known(one.term()));
  }

  /** Whether a graph with an arc for each count of each original class serves a problem. */
  static boolean hasFewArcs(PatternProblem problem) {
    return problem.merges().isEmpty()
        && IntStream.range(0, problem.items().size())
            .filter(item -> problem.item(item).count() > MOST_COPIES)
            .allMatch(item ->
                IntStream.range(0, problem.binTypes().size())
                    .allMatch(type -> problem.mostCopies(type, item) <= MOST_COPIES));
  }

  /** Searches all open bin types, keeping at most so many labels in a front and in a bucket. */
  public void search(
      PricingProblem pricing, int mostLabels, int mostInABucket, BestThroughEachClass found) {
    for (int type : pricing.openBinTypes()) {
      FrontPair fronts =
          fronts(
              Knapsack.ofUseful(nodeOf(pricing), pricing, type),
              new LabelFront.Limits(found.limit(), mostLabels, mostInABucket, true));
      boolean met = fronts.meet();
      found.leftOut(fronts.leftOut());
      if (met) {
        fronts.joinBest(found);
      }
    }
  }

  /** With buckets: all columns up to a reduced cost, unless they or the labels are too many. */
  public Optional<List<Column>> enumerate(
      PricingProblem pricing, long limit, int mostLabels, int most) {
    List<Column> columns = new ArrayList<>();
    for (int type : pricing.openBinTypes()) {
      FrontPair fronts = overAllClasses(pricing, type, limit, mostLabels, false);
      boolean met = fronts.meet();
      if (fronts.leftOut() < Long.MAX_VALUE || (met && !fronts.joinAll(columns, most))) {
        return Optional.empty();
      }
    }
    return stop.shouldStop() ? Optional.empty() : Optional.of(columns);
  }

  /** With buckets: the arcs of the paths up to a reduced cost, unless the labels are too many. */
  public Optional<EliminatedArcs> eliminate(PricingProblem pricing, long limit) {
    Map<Integer, BucketGraph> graphs = new HashMap<>();
    long keptArcs = 0;
    int classes = pricing.problem().items().size();
    for (int type : pricing.openBinTypes()) {
      Map<Integer, BitSet> kept = new HashMap<>();
      IntStream.range(0, classes).forEach(item -> kept.put(item, new BitSet()));
      FrontPair fronts = overAllClasses(pricing, type, limit, Integer.MAX_VALUE, true);
      if (!fronts.markArcs(kept)) {
        return Optional.empty();
      }
      graphs.put(type, new BucketGraph(pricing.problem(), type, width(pricing, type), kept));
      keptArcs += kept.values().stream().mapToLong(BitSet::cardinality).sum();
    }
    double share = keptArcs / Math.max(1, (double) graphs.size() * classes * buckets);
    return Optional.of(new EliminatedArcs(graphs, limit / pricing.scale(), share));
  }

  private NodeItems nodeOf(PricingProblem pricing) {
    node = NodeItems.of(pricing.problem(), node);
    return node;
  }

  private long width(PricingProblem pricing, int type) {
    return buckets == 0
        ? Long.MAX_VALUE
        : pricing.problem().binType(type).capacity()[0] / buckets + 1;
  }

  private FrontPair overAllClasses(
      PricingProblem pricing, int type, long limit, int mostLabels, boolean dominance) {
    return fronts(
        Knapsack.ofAll(nodeOf(pricing), pricing, type),
        new LabelFront.Limits(
            Math.min(limit, Long.MAX_VALUE / 2) + 1, mostLabels, Integer.MAX_VALUE, dominance));
  }

  private FrontPair fronts(Knapsack unordered, LabelFront.Limits limits) {
    PricingProblem pricing = unordered.pricing;
    int type = unordered.types[0];
    boolean inOrder = buckets > 0;
    Knapsack knapsack =
        inOrder ? forwardTable.fillInOrder(byClass(unordered)) : forwardTable.fill(unordered);
    Knapsack reversed = backwardTable.fillReversed(knapsack, forwardTable);
    LabelFront.Search search =
        new LabelFront.Search(
            inOrder
                ? BucketGraph.reduced(pricing.problem(), type)
                : new BucketGraph(pricing.problem(), type, 1, Map.of()),
            PathCosts.of(knapsack, inOrder),
            width(pricing, type),
            inOrder,
            limits);
    return new FrontPair(
        search,
        new LabelFront(search, knapsack, forwardTable, true),
        new LabelFront(search, reversed, backwardTable, false),
        stop);
  }

  private static Knapsack byClass(Knapsack knapsack) {
    return knapsack.select(
        IntStream.range(0, knapsack.size())
            .boxed()
            .sorted(Comparator.comparingInt(k -> knapsack.items[k]))
            .mapToInt(Integer::intValue)
            .toArray());
  }
}
