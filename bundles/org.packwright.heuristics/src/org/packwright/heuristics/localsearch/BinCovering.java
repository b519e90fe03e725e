package org.packwright.heuristics.localsearch;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.RuleRestriction;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.OverloadSearch;

/**
 * Where bins earn, spreads all items over as many bins as the bound allows, and swaps until each
 * has the rule's least load. With all sizes negated, what a bin lacks is an overload like any
 * other.
 */
final class BinCovering {

  private final Context context;
  private final PatternProblem problem;
  private final long leastLoad;
  private final int[] itemOf;
  private @Nullable OverloadedBins bins;
  private @Nullable OverloadSearch search;

  /** Takes a context whose root it {@link #suits}. */
  BinCovering(Context context) {
    this.context = context;
    problem = context.root();
    leastLoad = RuleRestriction.of(problem).orElseThrow().leastSizes();
    itemOf = OverloadedBins.classesOfCopies(problem, item -> problem.item(item).size()[0]);
  }

  static boolean suits(PatternProblem problem) {
    return problem.dimensions() == 1
        && problem.binTypes().size() == 1
        && problem.binCost(0).orElse(0) < 0
        && problem.items().stream().allMatch(item -> item.required() == 0)
        && RuleRestriction.of(problem).filter(rule -> rule.leastSizes() > 0).isPresent();
  }

  /** Searches on for so much effort, and offers the bins that are full enough by then. */
  void run(long effort) {
    long target = Math.min(itemOf.length, context.bound() / problem.binCost(0).orElseThrow());
    if (target < 1) {
      return;
    }
    if (bins == null || search == null || bins.size() != target) {
      bins = spread((int) target);
      search = new GroupSwaps(bins, context.random()).search();
    }
    search.run(effort, context);
    OverloadedBins reached = bins;
    context.offer(
        Packing.of(
            IntStream.range(0, reached.size())
                .mapToObj(bin -> withoutSpare(reached, bin))
                .filter(problem::admits)
                .toList()));
  }

  /** Each item, the largest first, goes into the emptiest bin. */
  private OverloadedBins spread(int count) {
    long[][] sizes =
        IntStream.of(itemOf)
            .mapToObj(item -> new long[] {-problem.item(item).size()[0]})
            .toArray(long[][]::new);
    OverloadedBins spread = new OverloadedBins(count, new long[] {-leastLoad}, sizes);
    Queue<Integer> emptiest =
        new PriorityQueue<>(Comparator.comparingLong(bin -> -spread.excess(bin, 0)));
    IntStream.range(0, count).forEach(emptiest::add);
    for (int copy = 0; copy < itemOf.length; copy++) {
      int bin = emptiest.remove();
      spread.add(bin, copy);
      emptiest.add(bin);
    }
    return spread;
  }

  /** The largest items of a bin, until they suffice. */
  private Column withoutSpare(OverloadedBins from, int bin) {
    int[] copies =
        IntStream.range(0, from.countIn(bin))
            .map(place -> from.copyIn(bin, place))
            .sorted()
            .toArray();
    int needed = 0;
    for (long load = 0; needed < copies.length && load < leastLoad; needed++) {
      load += problem.item(itemOf[copies[needed]]).size()[0];
    }
    return Column.of(0, IntStream.of(copies).limit(needed).map(copy -> itemOf[copy]).toArray());
  }
}
