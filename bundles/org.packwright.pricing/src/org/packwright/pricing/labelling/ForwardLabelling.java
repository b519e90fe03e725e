package org.packwright.pricing.labelling;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.CountRestriction;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Tightening;
import org.packwright.api.solve.PricingProblem;
import org.packwright.pricing.core.BestThroughEachClass;
import org.packwright.pricing.core.Knapsack;
import org.packwright.pricing.core.NodeItems;
import org.packwright.pricing.core.RoundColumns;
import org.packwright.pricing.walk.TypeDominance;

/**
 * The labelling of Heßler et al. (2022), section 4.2, for two resources. A vertex for each class
 * has an arc for each count. Labels go forward only, and dominance is weak: a label yields only to
 * a more valuable one of the same load and state.
 */
public final class ForwardLabelling {
  private static final int MOST_LABELS = 1_000_000;
  private static final int MOST_STATES = 1000;
  private static final LabelTable NONE = new LabelTable();

  /** Copies of a class, with their load and what they earn. */
  record Arc(int item, int count, long load, long gain) {}

  private final StopSignal stop;
  private final Deque<LabelTable> spare = new ArrayDeque<>();
  private @Nullable NodeItems node;

  /** Takes the signal that ends a search early. */
  public ForwardLabelling(StopSignal stop) {
    this.stop = stop;
  }

  /** Whether the graph expresses all rules and penalties of a round. */
  public static boolean expresses(PricingProblem pricing) {
    PatternProblem problem = pricing.problem();
    return BidirectionalLabelling.hasFewArcs(problem)
        && IntStream.range(0, problem.items().size())
            .allMatch(item -> problem.conflictsOf(item).length == 0)
        && problem.restrictions().stream()
            .allMatch(rule -> rule instanceof Tightening || rule instanceof CountRestriction)
        && pricing.penalties().stream().allMatch(one -> CountConditions.expresses(one.term()))
        && problem.binTypes().stream()
            .flatMapToLong(type -> LongStream.of(type.capacity()))
            .allMatch(amount -> amount <= Integer.MAX_VALUE / 2);
  }

  /**
   * Prices all open bin types; false if it was stopped or the labels were too many.
   *
   * @param undivided the classes that have only the arcs for no copy and for as many as fit
   */
  public boolean price(PricingProblem pricing, IntPredicate undivided, RoundColumns round) {
    node = NodeItems.of(pricing.problem(), node);
    for (int type : TypeDominance.undominated(pricing, node)) {
      Knapsack knapsack = Knapsack.ofUseful(node, pricing, type);
      CountConditions conditions = new CountConditions(knapsack);
      Map<BitSet, LabelTable> labels = Map.of(new BitSet(), LabelTable.start());
      for (int item : conditions.order) {
        labels = extended(labels, knapsack, conditions, item, undivided.test(item));
        if (stop.shouldStop()
            || labels.size() > MOST_STATES
            || labels.values().stream().mapToLong(LabelTable::size).sum() > MOST_LABELS) {
          return false;
        }
      }
      BestThroughEachClass found = new BestThroughEachClass(pricing);
      for (LabelTable ends : labels.values()) {
        collect(ends, type, pricing.binCost(type) + conditions.constant, found);
        recycle(ends);
      }
      round.renewQuota();
      found.addTo(round);
    }
    return true;
  }

  private Map<BitSet, LabelTable> extended(
      Map<BitSet, LabelTable> labels,
      Knapsack knapsack,
      CountConditions conditions,
      int item,
      boolean undivided) {
    long size = LabelTable.load(knapsack.node.problem.item(item).size());
    long value = knapsack.pricing.values(knapsack.types[0])[item];
    int[] counts = counts(knapsack, item, undivided);
    Map<BitSet, LabelTable> next = new LinkedHashMap<>();
    labels.forEach((state, from) -> {
      for (int count : counts) {
        BitSet reached = (BitSet) state.clone();
        long due = conditions.pass(reached, item, count);
        LabelTable merged = spare.isEmpty() ? new LabelTable() : spare.pop();
        merged.merge(
            next.getOrDefault(reached, NONE),
            from,
            new Arc(item, count, size * count, value * count - due),
            LabelTable.load(knapsack.capacity()));
        recycle(merged.size() == 0 ? merged : next.put(reached, merged));
      }
      recycle(from);
    });
    return next;
  }

  private static int[] counts(Knapsack knapsack, int item, boolean undivided) {
    int most = knapsack.node.mostCopies[knapsack.types[0]][item];
    IntPredicate allowed = count -> !undivided || count == most;
    for (var restriction : knapsack.restrictions) {
      if (restriction instanceof CountRestriction rule && rule.item() == item) {
        allowed = allowed.and(rule::allows);
      }
    }
    return IntStream.rangeClosed(0, most).filter(allowed.or(count -> count == 0)).toArray();
  }

  /** A few tables serve all merges of one state; more would only hold memory. */
  private void recycle(@Nullable LabelTable table) {
    if (table != null && spare.size() < 3) {
      spare.push(table);
    }
  }

  private static void collect(LabelTable ends, int type, long binCost, BestThroughEachClass found) {
    // The fullest labels come first: they are mostly the best, and lower the limit.
    for (int label = ends.size() - 1; label >= 0; label--) {
      long cost = binCost - ends.value(label);
      Label.Trail step = ends.trail(label);
      boolean wanted = step == null && cost < found.limit();
      for (; step != null && cost < found.limit() && !wanted; step = step.rest()) {
        wanted = found.wants(step.item(), cost);
      }
      if (wanted) {
        found.take(Label.column(type, ends.trail(label), null), cost);
      }
    }
  }
}
