package org.packwright.stabilization;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.model.StepTerm;
import org.packwright.api.solve.Stabilizer.Exchange;

/**
 * Pair and subset inequalities among the classes that a stage treats alike: those that can take
 * each other's place in any bin, if need be after a change to a bin type that counts the same. For
 * truck orders that gives the groups and costs in Table 4 of Heßler et al. (2022).
 */
final class ExchangeableItems {
  private static final double VIOLATED = 1e-5;

  private final PatternProblem problem;

  /** By class, the others that fit into its place. */
  private final List<List<Integer>> smaller;

  /** By class, the most that a column's cost rises if it gains a copy, and if it loses one. */
  private final long[] gaining;

  private final long[] losing;

  ExchangeableItems(PatternProblem problem) {
    this.problem = problem;
    int classes = problem.items().size();
    List<List<Boolean>> barred =
        IntStream.range(0, classes)
            .mapToObj(item -> problem.binTypes().stream().map(t -> t.barred().get(item)).toList())
            .toList();
    Map<List<List<Boolean>>, Boolean> alike = new HashMap<>();
    smaller = new ArrayList<>();
    for (int larger = 0; larger < classes; larger++) {
      smaller.add(new ArrayList<>());
      for (int item = 0; item < classes; item++) {
        int one = larger;
        int other = item;
        if (item != larger
            && ItemSubstitutions.fitInto(problem, larger, item)
            && alike.computeIfAbsent(
                List.of(barred.get(one), barred.get(other)),
                _ -> canJoin(one, other) && canJoin(other, one))) {
          smaller.getLast().add(item);
        }
      }
    }
    gaining = new long[classes];
    losing = new long[classes];
    if (problem.objective().measure().term() instanceof StepTerm term) {
      for (StepTerm.Step step : term.steps()) {
        boolean single =
            IntStream.range(0, problem.binTypes().size())
                .allMatch(type -> problem.mostCopies(type, step.item()) <= 1);
        gaining[step.item()] += Math.max(0, step.amount());
        losing[step.item()] -=
            step.amount() < 0 || (single && step.count() == 1) ? step.amount() : 0;
      }
    }
  }

  /** Whether each bin type for one class has an equal that takes another class as well. */
  private boolean canJoin(int present, int added) {
    int types = problem.binTypes().size();
    return IntStream.range(0, types)
        .filter(type -> !problem.binType(type).barred().get(present))
        .allMatch(type ->
            IntStream.range(0, types)
                .filter(wider -> !problem.binType(wider).barred().get(added))
                .anyMatch(wider -> standsFor(wider, type)));
  }

  private boolean standsFor(int wider, int type) {
    BitSet lost = (BitSet) problem.binType(wider).barred().clone();
    lost.andNot(problem.binType(type).barred());
    return lost.isEmpty()
        && Stream.concat(
                Stream.of(problem.objective().measure()), problem.rows().stream().map(Row::measure))
            .allMatch(measure ->
                !(measure.term() instanceof LinearTerm term)
                    || term.perBin().get(wider).equals(term.perBin().get(type)));
  }

  long cost(int larger, int... replacements) {
    return Math.max(
        0, losing[larger] + IntStream.of(replacements).mapToLong(item -> gaining[item]).sum());
  }

  /** For each class, the single item and the two items that come nearest to its size. */
  List<Exchange> nearest() {
    double[] sizes =
        problem.items().stream().mapToDouble(item -> LongStream.of(item.size()).sum()).toArray();
    return best(sizes, false);
  }

  /** For each class, the most violated pair inequality and subset inequality. */
  List<Exchange> mostViolated(double[] duals) {
    return best(duals, true);
  }

  private List<Exchange> best(double[] values, boolean violatedOnly) {
    double[] worth =
        IntStream.range(0, gaining.length)
            .mapToDouble(item -> values[item] - (violatedOnly ? gaining[item] : 0))
            .toArray();
    List<Exchange> exchanges = new ArrayList<>();
    for (int larger = 0; larger < worth.length; larger++) {
      List<Integer> ranked =
          smaller.get(larger).stream().sorted(Comparator.comparingDouble(i -> -worth[i])).toList();
      double least = violatedOnly ? values[larger] + losing[larger] + VIOLATED : -1;
      List<int[]> found = new ArrayList<>();
      ranked.stream().limit(1).forEach(item -> found.add(new int[] {item}));
      bestTwo(larger, ranked, worth, least).ifPresent(found::add);
      for (int[] items : found) {
        double excess = IntStream.of(items).mapToDouble(i -> values[i]).sum() - values[larger];
        if (!violatedOnly || excess > cost(larger, items) + VIOLATED) {
          exchanges.add(new Exchange(larger, items));
        }
      }
    }
    return exchanges;
  }

  /** The two ranked classes of most worth, above some least, that fit into a class's place. */
  private Optional<int[]> bestTwo(int larger, List<Integer> ranked, double[] worth, double least) {
    Optional<int[]> best = Optional.empty();
    double most = least;
    for (int k = 0; k < ranked.size(); k++) {
      int first = ranked.get(k);
      for (int l = k + 1; l < ranked.size() && worth[first] + worth[ranked.get(l)] > most; l++) {
        if (ItemSubstitutions.fitInto(problem, larger, first, ranked.get(l))) {
          most = worth[first] + worth[ranked.get(l)];
          best = Optional.of(new int[] {first, ranked.get(l)});
        }
      }
    }
    return best;
  }
}
