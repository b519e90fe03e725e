package org.packwright.heuristics.constructive;

import org.jspecify.annotations.Nullable;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.PatternProblem;

/** What may share a bin, beyond what the sizes allow. */
final class SharingRules {
  private final PatternProblem problem;
  private final boolean sizesSuffice;

  SharingRules(PatternProblem problem) {
    this.problem = problem;
    sizesSuffice =
        problem.restrictions().isEmpty() && !problem.requirements().contains(Conflict.class);
  }

  /** Whether nothing but sizes and barred classes matters. */
  boolean sizesSuffice() {
    return sizesSuffice;
  }

  /** Whether a bin may hold contents that are known to fit. */
  boolean admit(int type, BinContents contents) {
    return sizesSuffice || problem.admits(BinContents.column(type, contents));
  }

  /** The most copies of a lot, up to a limit, that can join a bin's contents. */
  int copies(int type, long[] room, @Nullable BinContents contents, ItemLot lot, long limit) {
    int most = SurrogateSizes.copiesWithin(lot.size(), room, limit);
    if (most == 0 || problem.binType(type).barred().get(lot.item())) {
      return 0;
    }
    if (sizesSuffice || admit(type, new BinContents(lot, most, contents))) {
      return most;
    }
    int admitted = 0;
    while (most - admitted > 1) {
      int middle = (admitted + most) >>> 1;
      if (admit(type, new BinContents(lot, middle, contents))) {
        admitted = middle;
      } else {
        most = middle;
      }
    }
    return admitted;
  }
}
