package org.packwright.heuristics.constructive;

import java.util.stream.IntStream;
import org.packwright.api.model.BinType;
import org.packwright.api.model.PatternProblem;

/** Counts the bins in use against the stock, the least counts and the total limit. */
final class BinStock {
  private final PatternProblem problem;
  private final long[] used;
  private long spare;

  BinStock(PatternProblem problem) {
    this.problem = problem;
    used = new long[problem.binTypes().size()];
    spare = problem.maxBins() - problem.binTypes().stream().mapToLong(BinType::least).sum();
  }

  /** How many bins of a type must yet be used, and so cost nothing more. */
  long owed(int type) {
    return Math.max(0, problem.binType(type).least() - used[type]);
  }

  /** How many bins of a type are in use beyond its least count. */
  long beyondLeast(int type) {
    return Math.max(0, used[type] - problem.binType(type).least());
  }

  /** How many bins of a type are left, whatever the total limit; negative with penalty bins. */
  long inStock(int type) {
    return problem.binType(type).most() - used[type];
  }

  /** How many more bins of a type may be used. */
  long available(int type) {
    return Math.min(inStock(type), owed(type) + spare);
  }

  /** Whether more bins are in use than there are. */
  boolean isOverdrawn() {
    return spare < 0 || IntStream.range(0, used.length).anyMatch(type -> inStock(type) < 0);
  }

  /** Takes bins from the stock, or with a negative count puts them back. */
  void take(int type, long count) {
    spare += beyondLeast(type);
    used[type] += count;
    spare -= beyondLeast(type);
  }
}
