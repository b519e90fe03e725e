package org.packwright.heuristics.localsearch;

import java.util.Optional;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;

/** A short overload search on the classic problem, as the last step of a construction. */
public final class BinSaving {
  private static final int MOST_COPIES = 3000;

  /** A search of one bin for an exchange rates about so many swaps. */
  private static final int SWAPS_PER_EXCHANGE = 300;

  /** Few copies have few swaps to try. */
  private static final long SWAPS_PER_SQUARE = 8000;

  private BinSaving() {}

  /** Whether the problem is the classic one, in which only the number of bins counts. */
  public static boolean suits(PatternProblem problem) {
    return problem.dimensions() == 1
        && problem.binTypes().size() == 1
        && problem.binCost(0).orElse(0) > 0
        && problem.binType(0).barred().isEmpty()
        && problem.rows().isEmpty()
        && problem.restrictions().isEmpty()
        && !problem.requirements().contains(Conflict.class)
        && problem.items().stream().allMatch(item -> item.optional().isEmpty());
  }

  /** Why a heuristic for the classic problem alone cannot take this one, if so. */
  public static Optional<String> objection(PatternProblem problem) {
    return suits(problem)
        ? Optional.empty()
        : Optional.of("it needs one bin type, one resource, required items and no rules");
  }

  /** Offers ever fewer bins than the best packing has, within a number of exchanges. */
  public static void improve(long exchanges, Context context) {
    PatternProblem problem = context.root();
    double copies = problem.items().stream().mapToDouble(ItemClass::count).sum();
    if (suits(problem)
        && context.best().isPresent()
        && copies <= MOST_COPIES
        && problem.binType(0).capacity()[0] < Long.MAX_VALUE / MOST_COPIES) {
      long swaps =
          (long) Math.min(SWAPS_PER_EXCHANGE * exchanges, SWAPS_PER_SQUARE * copies * copies);
      new BinElimination(context).run(swaps, swaps);
    }
  }
}
