package org.packwright.cuts;

import org.packwright.api.solve.Node;

/** Notices when rounds of cuts at a node no longer close its gap. */
final class TailingOff {

  private final double share;
  private final int mostWeakRounds;
  private double lastValue;
  private int weakRounds;

  TailingOff(double share, int mostWeakRounds) {
    this.share = share;
    this.mostWeakRounds = mostWeakRounds;
  }

  boolean reached(int round, double value, long cutoff) {
    double gap = cutoff == Long.MAX_VALUE ? Math.abs(value) / 100 : cutoff - 1 - lastValue;
    weakRounds =
        round == 0
            ? 0
            : value - lastValue < share * gap - Node.TOLERANCE / 100 ? weakRounds + 1 : weakRounds;
    lastValue = value;
    return weakRounds >= mostWeakRounds;
  }
}
