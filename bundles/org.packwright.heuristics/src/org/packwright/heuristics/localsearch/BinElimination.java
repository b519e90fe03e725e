package org.packwright.heuristics.localsearch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Node;
import org.packwright.api.solve.OverloadSearch;

/**
 * Packs a problem with one bin type into ever fewer bins. A search that runs out can be resumed.
 */
final class BinElimination {

  private static final int MOST_DRAWS = 10;

  private record Attempt(OverloadedBins bins, GroupSwaps swaps, OverloadSearch search) {}

  private final Context context;
  private final PatternProblem problem;

  /** The class of each copy; the copies of a class are neighbours. */
  private final int[] itemOf;

  private final long[][] sizes;
  private final @Nullable RuleBreaches rules;
  private @Nullable Attempt attempt;
  private @Nullable Packing fewest;

  /** Takes the context to offer packings to; its root's copies must each fit a bin. */
  BinElimination(Context context) {
    this.context = context;
    problem = context.root();
    itemOf = OverloadedBins.classesOfCopies(problem, _ -> 0);
    sizes = IntStream.of(itemOf).mapToObj(item -> problem.item(item).size()).toArray(long[][]::new);
    rules =
        problem.requirements().isEmpty()
            ? null
            : new RuleBreaches(problem, itemOf, context.random());
  }

  /** Saves one bin after another, until one takes more than this effort or all take the total. */
  void run(long effort, long total) {
    long left = total;
    // First fit knows only sizes, so under rules the search waits for a packing.
    while (left > 0 && !context.shouldStop() && (rules == null || context.best().isPresent())) {
      Packing best = best();
      long target = best.binCount() - 1;
      if (target < Math.max(1, problem.binType(0).least())) {
        return;
      }
      if (attempt == null || attempt.bins.size() != target) {
        attempt = attempt(withoutEmptiestBin(best), new long[0]);
      }
      if (!attempt.search.run(Math.min(effort, left) / problem.dimensions(), context)) {
        return;
      }
      left -= attempt.swaps.work();
      keep(attempt.bins);
    }
  }

  /**
   * Under rules, tries once from bins drawn from a node's LP solution, which knows how the items
   * should be mixed. Where the rule has costs, no bin may get dearer than the column that it was
   * drawn from.
   */
  void runFrom(Node node, long effort) {
    if (rules == null || context.best().isEmpty() || context.shouldStop()) {
      return;
    }
    boolean stepsCost = problem.binCost(0).isEmpty();
    long count =
        stepsCost
            ? (long)
                Math.ceil(
                    node.solution().stream().mapToDouble(Node.Share::value).sum() - Node.TOLERANCE)
            : best().binCount() - 1;
    Term cost = problem.objective().measure().term();
    for (int draw = 0; draw < MOST_DRAWS && count > 0; draw++) {
      RoundedColumns rounded = new RoundedColumns(problem, node, count, context.random());
      if (!rounded.bins.isEmpty()
          && rounded.drawn.stream().mapToLong(cost::valueOf).sum() < context.cutoff()) {
        long[] costLimits =
            rounded.drawn.stream()
                .filter(_ -> stepsCost)
                .mapToLong(column -> cost.valueOf(column) - cost.least())
                .toArray();
        List<Column> columns = new ArrayList<>(rounded.bins);
        columns.add(
            Column.ofCounts(0, LongStream.of(rounded.left).mapToInt(Math::toIntExact).toArray()));
        Attempt fresh = attempt(withoutLast(columns), costLimits);
        if (fresh.search.run(effort, context)) {
          keep(fresh.bins);
        }
        return;
      }
    }
  }

  private Attempt attempt(OverloadedBins bins, long[] costLimits) {
    GroupSwaps swaps =
        rules == null
            ? new GroupSwaps(bins, context.random())
            : new RuleSwaps(bins, rules, costLimits, context.random());
    return new Attempt(bins, swaps, swaps.search());
  }

  /** Its own best packing may exceed the stock, and so be unknown to the context. */
  private Packing best() {
    Optional<Packing> known = context.best();
    if (known.isPresent() && (fewest == null || known.get().binCount() < fewest.binCount())) {
      fewest = known.get();
    }
    return fewest == null ? keep(firstFit()) : fewest;
  }

  private OverloadedBins firstFit() {
    OverloadedBins bins = new OverloadedBins(sizes.length, problem.binType(0).capacity(), sizes);
    IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(copy -> -fullness(Column.of(0, itemOf[copy]))))
        .forEach(bins::addWhereItHurtsLeast);
    return bins;
  }

  private Packing keep(OverloadedBins bins) {
    Packing packing = bins.packing(itemOf, _ -> 0);
    fewest = packing;
    context.offer(packing);
    return packing;
  }

  private OverloadedBins withoutEmptiestBin(Packing packing) {
    List<Column> columns = new ArrayList<>();
    packing
        .bins()
        .forEach((column, count) -> columns.addAll(Collections.nCopies(count.intValue(), column)));
    columns.sort(Comparator.comparingDouble(column -> -fullness(column)));
    return withoutLast(columns);
  }

  /** Bins for all columns but the last, whose items are spread over them. */
  private OverloadedBins withoutLast(List<Column> columns) {
    int[] nextCopy = new int[problem.items().size()];
    for (int copy = itemOf.length - 1; copy >= 0; copy--) {
      nextCopy[itemOf[copy]] = copy;
    }
    OverloadedBins bins =
        new OverloadedBins(columns.size() - 1, problem.binType(0).capacity(), sizes);
    for (int bin = 0; bin < columns.size(); bin++) {
      Column column = columns.get(bin);
      for (int k = 0; k < column.size(); k++) {
        for (int taken = 0; taken < column.count(k); taken++) {
          int copy = nextCopy[column.item(k)]++;
          if (bin < bins.size()) {
            bins.add(bin, copy);
          } else {
            bins.addWhereItHurtsLeast(copy);
          }
        }
      }
    }
    return bins;
  }

  private double fullness(Column column) {
    long[] capacity = problem.binType(0).capacity();
    return IntStream.range(0, capacity.length)
        .mapToDouble(d -> (double) problem.load(column, d) / Math.max(1, capacity[d]))
        .sum();
  }
}
