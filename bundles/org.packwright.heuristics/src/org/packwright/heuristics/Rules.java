package org.packwright.heuristics;

import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.PatternProblem;

/** What may share a bin, beyond what the sizes allow. */
final class Rules {
  private final PatternProblem problem;
  private final boolean sizesSuffice;

  Rules(PatternProblem problem) {
    this.problem = problem;
    sizesSuffice =
        problem.restrictions().isEmpty() && !problem.requirements().contains(Conflict.class);
  }

  /** Whether nothing but sizes and barred classes matters. */
  boolean sizesSuffice() {
    return sizesSuffice;
  }

  /** Whether a bin may hold contents that are known to fit. */
  boolean admit(int type, Contents contents) {
    return sizesSuffice || problem.admits(Contents.column(type, contents));
  }

  /** The most copies of a lot, up to a limit, that can join a bin's contents. */
  int copies(int type, long[] room, @Nullable Contents contents, Lot lot, long limit) {
    int most = Weights.copiesWithin(lot.size(), room, limit);
    if (most == 0 || problem.binType(type).barred().get(lot.item())) {
      return 0;
    }
    if (sizesSuffice || admit(type, new Contents(lot, most, contents))) {
      return most;
    }
    int admitted = 0;
    while (most - admitted > 1) {
      int middle = (admitted + most) >>> 1;
      if (admit(type, new Contents(lot, middle, contents))) {
        admitted = middle;
      } else {
        most = middle;
      }
    }
    return admitted;
  }
}
