package org.packwright.backend.natives.mip;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipResult;

/**
 * What a solver has to say about a model, before the cutoff is applied.
 *
 * @param bound the solver's dual bound; it counts only if the search was cut short
 */
public record MipOutcome(End end, Optional<double[]> values, double bound) {
  /** Nothing is known. */
  public static final MipOutcome NONE =
      new MipOutcome(End.CUT_SHORT, Optional.empty(), Double.NEGATIVE_INFINITY);

  private static final double INFINITE = 1e20;
  private static final double TOLERANCE = 1e-9;

  /** How a search ended. */
  public enum End {
    COMPLETE,
    INFEASIBLE_OR_UNBOUNDED,
    CUT_SHORT
  }

  /** The result as the API defines it: solvers also return solutions on or above the cutoff. */
  MipResult toResult(MipModel model, double cutoff) {
    Optional<double[]> wanted =
        values
            .map(found -> rounded(model, found))
            .filter(found -> cost(model, found) < cutoff - TOLERANCE);
    double best = wanted.map(found -> cost(model, found)).orElse(cutoff);
    if (end == End.COMPLETE || (end == End.INFEASIBLE_OR_UNBOUNDED && hasCostFloor(model))) {
      return new MipResult(true, wanted, best);
    }
    boolean known = end == End.CUT_SHORT && Math.abs(bound) < INFINITE;
    return new MipResult(false, wanted, known ? Math.min(bound, best) : Double.NEGATIVE_INFINITY);
  }

  private static double[] rounded(MipModel model, double[] values) {
    List<MipModel.Variable> variables = model.variables();
    double[] rounded = new double[values.length];
    Arrays.setAll(
        rounded, j -> variables.get(j).integer() ? Math.rint(values[j]) + 0.0 : values[j]);
    return rounded;
  }

  private static double cost(MipModel model, double[] values) {
    List<MipModel.Variable> variables = model.variables();
    return IntStream.range(0, values.length)
        .mapToDouble(j -> variables.get(j).cost() * values[j])
        .sum();
  }

  private static boolean hasCostFloor(MipModel model) {
    return model.variables().stream()
        .allMatch(v -> v.cost() == 0 || Double.isFinite(v.cost() > 0 ? v.lower() : v.upper()));
  }
}
