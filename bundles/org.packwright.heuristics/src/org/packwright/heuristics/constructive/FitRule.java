package org.packwright.heuristics.constructive;

/** Which of the open bins with room an item goes into. */
enum FitRule {
  FIRST(0),
  BEST(1),
  WORST(-1);

  private final int sign;

  FitRule(int sign) {
    this.sign = sign;
  }

  /** Bins are preferred by rising rank, and then in the order of opening. */
  double rank(double room) {
    return sign * room;
  }
}
