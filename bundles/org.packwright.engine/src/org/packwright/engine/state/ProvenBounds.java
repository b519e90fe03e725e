package org.packwright.engine.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Term;

/**
 * The bounds proven so far. A later stage's bound holds only among packings that keep the earlier
 * stages within the limits it was proven under, so it lapses if the best packing moves outside
 * them.
 */
public final class ProvenBounds {
  private record Claim(int stage, long value, List<Long> limits, PackingComponent source) {
    boolean covers(List<Long> values) {
      return values.size() >= stage
          && IntStream.range(0, stage).allMatch(s -> values.get(s) <= limits.get(s));
    }
  }

  private final Incumbent incumbent;
  private final double gap;
  private final List<Objective> objectives;
  private final List<Claim> claims = new ArrayList<>();
  private final Map<Integer, List<Long>> limitsLastWorkedUnder = new HashMap<>();
  private String infeasibility = "";

  ProvenBounds(Incumbent incumbent, List<Objective> objectives, double gap) {
    this.incumbent = incumbent;
    this.objectives = objectives;
    this.gap = gap;
  }

  /**
   * A stage's bound, given the best packing's earlier stages; {@code Long.MIN_VALUE} without one.
   */
  public synchronized long of(int stage) {
    List<Long> values = incumbent.values();
    return claims.stream()
        .filter(claim -> claim.stage == stage && claim.covers(values))
        .mapToLong(Claim::value)
        .max()
        .orElse(Long.MIN_VALUE);
  }

  /** Whether a stage needs no more work. */
  public boolean isSettled(int stage) {
    List<Long> values = incumbent.values();
    return closes(stage, of(stage), values.isEmpty() ? Long.MAX_VALUE : values.get(stage));
  }

  /**
   * Whether an earlier stage improved while this one was worked on, so that it now has other rows.
   */
  public synchronized boolean needsRevisit(int stage) {
    return stage > 0
        && !incumbent.values().subList(0, stage).equals(limitsLastWorkedUnder.get(stage));
  }

  boolean closes(int stage, long bound, long value) {
    if (bound >= value || gap == 0 || bound == Long.MIN_VALUE || value == Long.MAX_VALUE) {
      return bound >= value;
    }
    double shown = objectives.get(stage).shown((double) value);
    return shown - objectives.get(stage).shown((double) bound) <= gap * Math.abs(shown);
  }

  synchronized void workUnder(List<Long> limits) {
    limitsLastWorkedUnder.put(limits.size(), limits);
  }

  synchronized void claim(List<Long> limits, long value, PackingComponent source) {
    claims.removeIf(old -> old.source == source && old.limits.equals(limits));
    claims.add(new Claim(limits.size(), value, limits, source));
  }

  /**
   * Blames whoever claimed a bound that a valid packing falls below, and forgets all that may rest
   * on the claim.
   */
  synchronized void holdAgainst(List<Long> values) {
    for (int k = 0; k < claims.size(); k++) {
      Claim claim = claims.get(k);
      if (claim.covers(values) && values.get(claim.stage) < claim.value) {
        claims.subList(k, claims.size()).clear();
        claims.removeIf(other -> other.source == claim.source);
        Objective objective = objectives.get(claim.stage);
        String claimed =
            claim.value == Long.MAX_VALUE
                ? "that there is no packing"
                : "the bound " + objective.shown(claim.value);
        throw new ComponentFault(
            claim.source,
            "claimed "
                + claimed
                + ", but there is a packing of value "
                + objective.shown(values.get(claim.stage).longValue()));
      }
    }
  }

  synchronized void explainInfeasibility(String reason) {
    infeasibility = reason;
  }

  /** Why there is no packing. */
  public synchronized String infeasibility() {
    return infeasibility.isEmpty()
        ? "the bins in stock cannot hold the required items, however they are filled"
        : infeasibility;
  }

  /** One bound a stage. Where none was proven, it is what the stage's term can least come to. */
  public List<Long> reported(PatternProblem problem) {
    List<Long> bounds = new ArrayList<>();
    for (int stage = 0; stage < objectives.size(); stage++) {
      bounds.add(Math.max(of(stage), trivial(problem, stage)));
    }
    return bounds;
  }

  static long trivial(PatternProblem problem, int stage) {
    Term term = problem.objectives().get(stage).measure().term();
    long least =
        Math.min(
            0, term instanceof LinearTerm linear ? Collections.min(linear.perBin()) : term.least());
    double onItems =
        term instanceof LinearTerm linear
            ? linear.perItem().stream()
                .mapToDouble(
                    entry -> Math.min(0.0, entry.amount()) * problem.item(entry.item()).count())
                .sum()
            : 0;
    long bins =
        problem.items().stream().mapToLong(ItemClass::count).sum()
            + problem.binTypes().stream().mapToLong(BinType::least).sum();
    return (long) Math.max(Long.MIN_VALUE / 2.0, (double) least * bins + onItems);
  }
}
