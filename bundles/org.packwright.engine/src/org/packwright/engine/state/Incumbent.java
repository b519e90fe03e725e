package org.packwright.engine.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Formulation;

/** The best packing so far. Nothing gets in unchecked. */
public final class Incumbent {
  /** A valid packing with its value in each stage. */
  public record Best(Packing packing, List<Long> values) {}

  private final Formulation formulation;
  private final PatternProblem problem;
  private volatile @Nullable Best best;
  private boolean closed;

  Incumbent(Formulation formulation) {
    this.formulation = formulation;
    problem = formulation.problem();
  }

  /** The best packing. */
  public Optional<Best> best() {
    return Optional.ofNullable(best);
  }

  /** The best packing's stage values; none without one. */
  public List<Long> values() {
    return best().map(Best::values).orElse(List.of());
  }

  /** Starts from packing nothing, for a problem without required items. */
  public void offerEmpty() {
    valued(Packing.EMPTY).ifPresent(this::keepIfBetter);
  }

  /** Takes no more packings, and returns the best. */
  public synchronized Optional<Best> close() {
    closed = true;
    return best();
  }

  /** Checks a component's packing; empty if it only exceeds the stock or breaks a side row. */
  Optional<Best> check(Packing offered, PackingComponent source) {
    int classes = problem.items().size();
    for (Column column : offered.bins().keySet()) {
      if (column.binType() < 0
          || column.binType() >= problem.binTypes().size()
          || (column.size() > 0 && column.item(column.size() - 1) >= classes)) {
        throw new ComponentFault(
            source,
            "offered an invalid packing: "
                + column
                + " is not over the original classes and bin types");
      }
    }
    Packing trimmed = problem.trim(offered);
    for (Column column : trimmed.bins().keySet()) {
      if (column.size() > 0 && !problem.admits(column)) {
        if (offered.bins().keySet().stream().allMatch(problem::admits)) {
          // Under a rule that is not hereditary, taking the surplus out can spoil a valid bin.
          return Optional.empty();
        }
        throw new ComponentFault(
            source, "offered an invalid packing: " + problem.faultOf(column).orElse(""));
      }
    }
    long[] packed = trimmed.packed(classes);
    for (int i = 0; i < classes; i++) {
      if (packed[i] < problem.item(i).required()) {
        throw new ComponentFault(
            source,
            "offered an invalid packing: it holds "
                + packed[i]
                + " of "
                + problem.item(i).name()
                + ", not "
                + problem.item(i).required());
      }
    }
    return valued(trimmed);
  }

  private Optional<Best> valued(Packing trimmed) {
    Map<Column, Long> bins = new LinkedHashMap<>(trimmed.bins());
    bins.keySet().removeIf(column -> column.size() == 0);
    Packing packing = withLeastCounts(formulation.tidy(new Packing(bins)));
    if (problem.faultOf(packing).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        new Best(
            packing,
            problem.objectives().stream()
                .map(stage -> problem.valueOf(stage.measure(), packing))
                .toList()));
  }

  private Packing withLeastCounts(Packing packing) {
    long[] used = new long[problem.binTypes().size()];
    packing.bins().forEach((column, count) -> used[column.binType()] += count);
    Map<Column, Long> empty = new LinkedHashMap<>();
    for (int type = 0; type < used.length; type++) {
      empty.put(Column.of(type), Math.max(0, problem.binType(type).least() - used[type]));
    }
    return packing.plus(new Packing(empty));
  }

  synchronized boolean keepIfBetter(Best candidate) {
    Best current = best;
    boolean better =
        !closed
            && (current == null
                || Arrays.compare(
                        candidate.values.toArray(Long[]::new), current.values.toArray(Long[]::new))
                    < 0);
    if (better) {
      best = candidate;
    }
    return better;
  }
}
