package org.packwright.record;

import java.util.Locale;
import org.packwright.api.run.Event;

/** A node's state, told apart by shape as well as by a colour of the Okabe-Ito palette. */
public enum NodeState {
  OPEN(0x8C96A3),
  SOLVING(0xE69F00, -1.2, 0, -0.6, -1.05, 0.6, -1.05, 1.2, 0, 0.6, 1.05, -0.6, 1.05),
  BRANCHED(0x2585C4),
  INTEGRAL(0x009E73, 0, -1.35, 1.35, 0, 0, 1.35, -1.35, 0),
  PRUNED(0x8C96A3, -0.85, -0.85, 0.85, -0.85, 0.85, 0.85, -0.85, 0.85),
  INFEASIBLE(0xD55E00, -1.15, -0.9, 1.15, -0.9, 0, 1.2),
  UNRESOLVED(0xCC79A7, 0, -1.2, 1.15, 0.9, -1.15, 0.9);

  private final int colour;
  private final double[] corners;

  NodeState(int colour, double... corners) {
    this.colour = colour;
    this.corners = corners;
  }

  static NodeState after(Event.Outcome outcome) {
    return switch (outcome) {
      case BRANCHED -> BRANCHED;
      case INTEGRAL -> INTEGRAL;
      case PRUNED -> PRUNED;
      case INFEASIBLE -> INFEASIBLE;
      case UNRESOLVED -> UNRESOLVED;
    };
  }

  /** The colour as 0xRRGGBB. An open node is drawn hollow. */
  public int colour() {
    return colour;
  }

  /** The shape as x and y of each corner in turn; none for a circle. */
  public int[] polygon(double x, double y, double radius) {
    int[] points = new int[corners.length];
    for (int k = 0; k < points.length; k++) {
      points[k] = (int) Math.round((k % 2 == 0 ? x : y) + radius * corners[k]);
    }
    return points;
  }

  /** The word for legends and files. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
