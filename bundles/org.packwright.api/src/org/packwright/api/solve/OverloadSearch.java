package org.packwright.api.solve;

import java.util.Arrays;
import org.packwright.api.lp.StopSignal;

/**
 * A local search that drives the overload out of a fixed set of bins, by the breakout method of
 * Morris (1993). Each step takes the next overloaded bin and asks for an exchange that lowers the
 * weighted overload of all bins. Where there is none, that bin's overloaded resources weigh more,
 * until there is one. Weights fade, so that old trouble does not rule the search. A heuristic
 * supplies the exchanges.
 *
 * @since 1.1
 */
public final class OverloadSearch {
  /** Bins that may be overloaded, and the exchanges between them. */
  public interface Neighbourhood {
    /** Whether a bin holds too much of a resource. */
    boolean isOverloaded(int bin, int resource);

    /**
     * Makes an exchange with this bin that lowers the weighted overload, and says whether there was
     * one.
     */
    boolean relieve(int bin);

    /**
     * Takes a bin's weights, one a resource, at the start and after each change. The array stays
     * the same.
     */
    void weigh(int bin, float[] weights);

    /** The work done so far, in any unit; it rises with each call of {@link #relieve}. */
    long work();
  }

  private static final float HEAVIEST = 1e9f;

  private final Neighbourhood neighbourhood;
  private final float[][] weights;
  private final float growth;
  private final double fading;
  private long raises;
  private int current;

  /**
   * Starts with all weights at 1.
   *
   * @param growth the factor by which a weight rises, such as 2
   * @param fading the power, below 1, that all weights are raised to after as many rises as bins
   */
  public OverloadSearch(
      Neighbourhood neighbourhood, int bins, int resources, float growth, double fading) {
    this.fading = fading;
    this.neighbourhood = neighbourhood;
    this.growth = growth;
    weights = new float[bins][resources];
    for (int bin = 0; bin < bins; bin++) {
      Arrays.fill(weights[bin], 1);
      neighbourhood.weigh(bin, weights[bin]);
    }
  }

  /** Searches on for about so much more work, and returns whether no bin is overloaded. */
  public boolean run(long work, StopSignal stop) {
    long before = neighbourhood.work();
    while (advance()) {
      if (neighbourhood.work() - before >= work || stop.shouldStop()) {
        return false;
      }
      if (!neighbourhood.relieve(current)) {
        raiseWeights();
      }
    }
    return true;
  }

  /** Goes on to the next overloaded bin, if there is any. */
  private boolean advance() {
    for (int tried = 0; tried < weights.length; tried++) {
      current = current + 1 < weights.length ? current + 1 : 0;
      for (int resource = 0; resource < weights[current].length; resource++) {
        if (neighbourhood.isOverloaded(current, resource)) {
          return true;
        }
      }
    }
    return false;
  }

  private void raiseWeights() {
    for (int resource = 0; resource < weights[current].length; resource++) {
      if (neighbourhood.isOverloaded(current, resource)) {
        weights[current][resource] = Math.min(HEAVIEST, weights[current][resource] * growth);
      }
    }
    neighbourhood.weigh(current, weights[current]);
    if (++raises % weights.length == 0) {
      for (int bin = 0; bin < weights.length; bin++) {
        for (int resource = 0; resource < weights[bin].length; resource++) {
          weights[bin][resource] = (float) StrictMath.pow(weights[bin][resource], fading);
        }
        neighbourhood.weigh(bin, weights[bin]);
      }
    }
  }
}
