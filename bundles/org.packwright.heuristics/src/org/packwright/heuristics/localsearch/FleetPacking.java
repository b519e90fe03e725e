package org.packwright.heuristics.localsearch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.OverloadSearch;
import org.packwright.api.solve.VolumeRelaxation;

/**
 * With several bin types, packs the items into given fleets that would beat the best packing. The
 * searches take turns, and the cheaper fleets get more of them.
 */
final class FleetPacking {

  private static final int MOST_FLEETS = 64;
  private static final int TURNS = 100;

  private final Context context;
  private final PatternProblem problem;
  private final VolumeRelaxation relaxation;
  private final long[] largest;
  private final int[] itemOf;
  private final List<Attempt> attempts = new ArrayList<>();
  private boolean listed;

  private final class Attempt {
    private final int[] typeOf;
    private final long cost;
    private @Nullable OverloadedBins bins;
    private @Nullable OverloadSearch search;
    private long turns;

    Attempt(long[] fleet) {
      typeOf =
          IntStream.range(0, fleet.length)
              .flatMap(type -> IntStream.generate(() -> type).limit(fleet[type]))
              .toArray();
      cost = IntStream.of(typeOf).mapToLong(type -> problem.binCost(type).orElseThrow()).sum();
    }

    boolean packs(long effort) {
      if (bins == null || search == null) {
        bins =
            new OverloadedBins(
                IntStream.of(typeOf).mapToObj(type -> problem.binType(type).capacity()).toList(),
                largest,
                IntStream.of(itemOf).mapToObj(i -> problem.item(i).size()).toArray(long[][]::new));
        IntStream.range(0, itemOf.length).forEach(bins::addWhereItHurtsLeast);
        search = new GroupSwaps(bins, context.random()).search();
      }
      turns++;
      if (!search.run(effort / largest.length, context)) {
        return false;
      }
      context.offer(bins.packing(itemOf, bin -> typeOf[bin]));
      return true;
    }
  }

  FleetPacking(Context context, VolumeRelaxation relaxation) {
    this.context = context;
    this.relaxation = relaxation;
    problem = context.root();
    largest =
        IntStream.range(0, problem.dimensions())
            .mapToLong(
                d -> problem.binTypes().stream().mapToLong(t -> t.capacity()[d]).max().orElse(0))
            .toArray();
    itemOf = OverloadedBins.classesOfCopies(problem, this::bulk);
  }

  /** Whether any item may go into any bin that has room, and no bin must be used. */
  static boolean suits(PatternProblem problem) {
    return problem.requirements().isEmpty()
        && problem.binTypes().stream()
            .allMatch(type -> type.barred().isEmpty() && type.least() == 0);
  }

  private double bulk(int item) {
    return IntStream.range(0, largest.length)
        .mapToDouble(d -> (double) problem.item(item).size()[d] / Math.max(1, largest[d]))
        .sum();
  }

  /** Searches on until so much effort has brought nothing. */
  void run(long effort) {
    if (!listed) {
      listed = true;
      relaxation.fleets(problem, context.cutoff(), MOST_FLEETS).stream()
          .map(Attempt::new)
          .filter(attempt -> attempt.typeOf.length > 0)
          .forEach(attempts::add);
    }
    for (int turn = 0; turn < TURNS && effort > 0 && !context.shouldStop(); turn++) {
      attempts.removeIf(
          attempt -> attempt.cost >= context.cutoff() || attempt.cost < context.bound());
      if (attempts.isEmpty()) {
        return;
      }
      int next =
          IntStream.range(0, attempts.size())
              .boxed()
              .min(Comparator.comparingLong(rank -> (attempts.get(rank).turns + 1) * (rank + 1)))
              .orElseThrow();
      if (attempts.get(next).packs(effort / TURNS)) {
        attempts.remove(next);
        turn = 0;
      }
    }
  }
}
