package org.packwright.stabilization;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Parameter;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Stabilizer;

/** The stabilizer {@code smoothing}. */
@Component
public final class DualSmoothing implements Stabilizer {
  private static final Parameter<Double> WEIGHT =
      Parameter.number(
          "weight", 0.5, 0, 0.99, "The weight of the best duals so far in the first round.");
  private static final Parameter<Boolean> AUTOMATIC =
      Parameter.flag(
          "automatic", true, "Whether the weight follows the subgradient from round to round.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of(
              "smoothing",
              "Prices at a point between the LP's duals and those that gave the best bound so far.")
          .citing(
              "Wentges (1997); the automatic weight as in Pessoa, Sadykov, Uchoa and Vanderbeck (2018)")
          .with(WEIGHT, AUTOMATIC);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    return new Centre(context.settings().get(WEIGHT), context.settings().get(AUTOMATIC));
  }

  private static final class Centre implements Worker {
    private static final double STEP = 0.1;
    private static final double HEAVIEST = 0.95;

    private final double firstWeight;
    private final boolean automatic;
    private double weight;
    private double[] centre = {};
    private double[] lpDuals = {};
    private double bestBound;
    private boolean firstTry;

    Centre(double firstWeight, boolean automatic) {
      this.firstWeight = firstWeight;
      this.automatic = automatic;
    }

    @Override
    public void reset() {
      weight = firstWeight;
      centre = new double[0];
      bestBound = Double.NEGATIVE_INFINITY;
    }

    @Override
    public double[] adjust(double[] duals, int misses) {
      lpDuals = duals;
      firstTry = misses == 0;
      double share = Math.max(0, 1 - (misses + 1) * (1 - weight));
      if (centre.length != duals.length || share == 0) {
        return duals;
      }
      double[] mixed = new double[duals.length];
      Arrays.setAll(mixed, row -> share * centre[row] + (1 - share) * duals[row]);
      return mixed;
    }

    @Override
    public void observe(double[] duals, double bound, double[] subgradient) {
      if (automatic
          && firstTry
          && centre.length == duals.length
          && lpDuals.length == duals.length) {
        // If the bound still rises towards the LP's duals, the step was too timid.
        double slope =
            IntStream.range(0, duals.length)
                .mapToDouble(row -> subgradient[row] * (lpDuals[row] - centre[row]))
                .sum();
        weight =
            slope > 0
                ? Math.max(0, weight - STEP)
                : Math.min(HEAVIEST, weight + STEP * (1 - weight));
      }
      if (bound > bestBound) {
        bestBound = bound;
        centre = duals;
      }
    }
  }
}
