package org.packwright.record;

/** Why a node's bound lies above its LP value, if it does. */
public enum BoundOrigin {
  /** The bound is the LP value, or lies below it. */
  LP(""),
  /** No packing can have the values in between. */
  ROUNDED("The bound is the LP's, rounded up to the next value that a packing can have."),
  /** The LP value looks attainable, but a bound component has ruled it out. */
  LIFTED("No packing can have the LP's value, so the bound is lifted to the next that one can."),
  /** It was proven before this node's LP. */
  INHERITED("The bound was proven before this LP, and the LP does not raise it.");

  private final String sentence;

  BoundOrigin(String sentence) {
    this.sentence = sentence;
  }

  /** The origin of a bound beside an LP value; any of the figures may be NaN. */
  public static BoundOrigin of(double lpValue, double inherited, double bound) {
    if (!Double.isFinite(lpValue) || !Double.isFinite(bound) || bound <= lpValue + Figures.NOISE) {
      return LP;
    }
    if (inherited >= bound) {
      return INHERITED;
    }
    return Figures.isAsRoundAs(lpValue, bound) ? LIFTED : ROUNDED;
  }

  /** The explanation, or an empty text if none is needed. */
  public String sentence() {
    return sentence;
  }
}
