package org.packwright.backend.natives.lp;

import java.util.Arrays;
import java.util.List;
import org.packwright.api.lp.Basis.Status;
import org.packwright.backend.natives.NativeMemory;

/**
 * Bases as HiGHS and SCIP both code them: 0 at the lower bound, 1 basic, 2 at the upper bound, 3
 * free at zero.
 */
public final class BasisCodes {
  private static final List<Status> BY_CODE =
      List.of(Status.AT_LOWER, Status.BASIC, Status.AT_UPPER);

  private BasisCodes() {}

  /** The codes of statuses. */
  public static int[] encode(Status[] statuses) {
    int[] codes = new int[statuses.length];
    Arrays.setAll(codes, i -> BY_CODE.indexOf(statuses[i]));
    return codes;
  }

  /** The statuses in a C array of codes. */
  public static Status[] read(long array, int count) {
    int[] codes = NativeMemory.readInts(array, count);
    Status[] statuses = new Status[count];
    Arrays.setAll(
        statuses, i -> codes[i] < BY_CODE.size() ? BY_CODE.get(codes[i]) : Status.AT_LOWER);
    return statuses;
  }
}
