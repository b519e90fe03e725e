package org.packwright.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Result;
import org.packwright.api.variant.Variant;
import org.packwright.io.Json;
import org.packwright.io.Solved;
import org.packwright.proof.checker.ProofChecker;
import org.packwright.proof.checker.Refusal;

/**
 * Holds all that a saved result claims against its instance. Every fault is an {@link
 * InputException}.
 *
 * @param json the result as it was saved
 */
record ClaimCheck(Variant variant, Instance instance, Result result, Fields json) {
  /**
   * Other programs' results may state their values in floating point. A proof gets no such grace.
   */
  private static final BigDecimal TOLERANCE = new BigDecimal("1e-9");

  /** Checks the packing and the stated values, and says what holds. */
  String withoutProof() {
    if (!holdsPacking()) {
      throw new InputException(
          "the result is " + result.status().id() + " and holds no packing to check");
    }
    return "objective " + values(checkedPacking());
  }

  /** Checks the bound as well, or that there is no packing. */
  String withProof(Path file) throws IOException {
    List<BigDecimal> worth = holdsPacking() ? checkedPacking() : List.of();
    int stages = provenStages(worth);
    Optional<List<BigDecimal>> proven;
    try {
      proven = new ProofChecker(Json.line(instance.data())).check(file);
    } catch (Refusal refusal) {
      throw new InputException("the proof is refused: " + refusal.getMessage());
    }
    if (proven.isEmpty() && worth.isEmpty()) {
      return "proven infeasible";
    }
    List<BigDecimal> bound =
        proven.orElseThrow(() -> new InputException("the proof denies a valid packing"));
    if (result.status() == Result.Status.INFEASIBLE) {
      throw new InputException(
          "it is called infeasible, but the proof is of the bound " + values(bound));
    }
    if (result.bound().size() > bound.size()
        || compare(result.bound(), bound, BigDecimal.ZERO) > 0
        || compare(worth.subList(0, stages), bound, BigDecimal.ZERO) > 0) {
      throw new InputException(
          "it claims the bound "
              + values(result.bound())
              + ", but the proof shows only "
              + values(bound));
    }
    boolean optimal = !worth.isEmpty() && compare(worth, bound, BigDecimal.ZERO) == 0;
    return (worth.isEmpty() ? "no packing" : "objective " + values(worth))
        + (optimal ? ", proven optimal" : ", proven bound " + values(bound));
  }

  private boolean holdsPacking() {
    return result.hasPacking()
        || result.status() == Result.Status.OPTIMAL
        || result.status() == Result.Status.FEASIBLE;
  }

  private List<BigDecimal> checkedPacking() {
    if (result.status() == Result.Status.INFEASIBLE) {
      throw new InputException("the result is called infeasible but holds a packing");
    }
    List<BigDecimal> worth = variant.check(instance, result.bins());
    if (result.hasPacking()
        && (worth.size() != result.objective().size()
            || compare(worth, result.objective(), TOLERANCE) != 0)) {
      throw new InputException(
          "the packing is worth " + values(worth) + ", not " + values(result.objective()));
    }
    if (compare(result.bound(), worth, TOLERANCE) > 0) {
      throw new InputException(
          "the bound " + values(result.bound()) + " is above the packing's " + values(worth));
    }
    if (provenStages(worth) < worth.size() && result.status() == Result.Status.OPTIMAL) {
      throw new InputException(
          "it is called optimal, but its bound does not meet its " + values(worth));
    }
    return worth;
  }

  /**
   * The stages, from the first on, in which the bound meets the packing; the result must state as
   * many.
   */
  private int provenStages(List<BigDecimal> worth) {
    int stages = 0;
    while (stages < Math.min(worth.size(), result.bound().size())
        && compare(result.bound(), worth.subList(0, stages + 1), TOLERANCE) == 0) {
      stages++;
    }
    long stated = json.whole("provenStages", stages);
    if (stated > stages || stated < result.provenStages()) {
      throw new InputException(
          "\"provenStages\" is " + stated + ", but its bound meets its packing in " + stages);
    }
    return stages;
  }

  /** Lexicographic, over the stages that both sides state. */
  private static int compare(List<BigDecimal> left, List<BigDecimal> right, BigDecimal tolerance) {
    for (int stage = 0; stage < Math.min(left.size(), right.size()); stage++) {
      BigDecimal difference = left.get(stage).subtract(right.get(stage));
      if (difference.abs().compareTo(tolerance) > 0) {
        return difference.signum();
      }
    }
    return 0;
  }

  private static String values(List<BigDecimal> stages) {
    return stages.stream().map(Solved::plain).collect(Collectors.joining(", "));
  }
}
