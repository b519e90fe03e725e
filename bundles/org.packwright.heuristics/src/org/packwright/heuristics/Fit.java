package org.packwright.heuristics;

/** Which of the open bins with room an item goes into. */
enum Fit {
  FIRST(0),
  BEST(1),
  WORST(-1);

  private final int sign;

  Fit(int sign) {
    this.sign = sign;
  }

  /** Bins are preferred by rising rank, and then in the order of opening. */
  double rank(double room) {
    return sign * room;
  }
}
