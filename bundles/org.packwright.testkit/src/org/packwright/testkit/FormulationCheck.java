package org.packwright.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.packwright.api.data.InputException;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.variant.Formulation;

/**
 * Holds a variant's formulation and its check against each other. The check must accept what the
 * formulation admits, at the same values. It must refuse a bin that the formulation forbids, unless
 * the formulation can pack the same items as cheaply: leaving out dominated bins is no fault.
 */
final class FormulationCheck {
  private static final int MOST_PACKINGS = 150;

  private final Sample sample;
  private final Formulation formulation;
  private final PatternProblem problem;
  private final List<Packing> admitted;
  private final Set<Column> tried = new HashSet<>();

  private FormulationCheck(Sample sample) {
    this.sample = sample;
    formulation = sample.variant().formulate(sample.instance());
    problem = formulation.problem();
    admitted = Oracle.packings(problem);
  }

  /** Returns whether the packings could be enumerated. */
  static boolean run(Sample sample) {
    try {
      FormulationCheck check = new FormulationCheck(sample);
      int step = Math.ceilDiv(check.admitted.size(), MOST_PACKINGS);
      for (int k = 0; k < check.admitted.size(); k++) {
        if (k % step == 0) {
          check.mustBeAccepted(check.admitted.get(k));
        }
        check.changeOneBin(check.admitted.get(k));
      }
      return true;
    } catch (Oracle.OutOfReach e) {
      return false;
    }
  }

  private List<BigDecimal> values(Packing packing) {
    return problem.objectives().stream()
        .map(stage -> stage.shown(problem.valueOf(stage.measure(), packing)))
        .toList();
  }

  private void mustBeAccepted(Packing untidy) {
    Packing packing = formulation.tidy(untidy);
    String admits = "its formulation admits " + Words.of(problem, packing);
    try {
      List<BigDecimal> checked =
          sample.variant().check(sample.instance(), formulation.bins(packing));
      if (Runs.compare(checked, values(packing)) != 0) {
        throw new Violation(
            admits + " at " + values(packing) + ", but its check values that at " + checked,
            problem);
      }
    } catch (InputException refusal) {
      throw new Violation(admits + ", but its check refuses that: " + refusal.problem(), problem);
    }
  }

  /** Puts a bin's items into each type of bin: alone, with another bin's, or with a spare copy. */
  private void changeOneBin(Packing packing) {
    List<Column> bins = new ArrayList<>();
    packing
        .bins()
        .forEach((column, count) -> bins.addAll(Collections.nCopies(count.intValue(), column)));
    long[] packed = packing.packed(problem.items().size());
    for (int first = 0; first < bins.size(); first++) {
      List<Column> rest = new ArrayList<>(bins);
      Column bin = rest.remove(first);
      inEachType(bin, rest);
      for (int item = 0; item < packed.length; item++) {
        if (packed[item] < problem.item(item).count()) {
          inEachType(bin.withCount(item, bin.countOf(item) + 1), rest);
        }
      }
      for (int second = first; second < rest.size(); second++) {
        List<Column> others = new ArrayList<>(rest);
        Column other = others.remove(second);
        int[] counts =
            IntStream.range(0, packed.length)
                .map(item -> bin.countOf(item) + other.countOf(item))
                .toArray();
        inEachType(Column.ofCounts(0, counts), others);
      }
    }
  }

  private void inEachType(Column contents, List<Column> rest) {
    for (int type = 0; type < problem.binTypes().size(); type++) {
      Column bin = contents.withBinType(type);
      if (!tried.contains(bin)) {
        Packing changed = Packing.of(rest).plus(Packing.of(List.of(bin)));
        Optional<String> fault = problem.faultOf(bin).or(() -> problem.faultOf(changed));
        if (fault.isPresent()) {
          tried.add(bin);
          mustBeRefused(changed, Packing.of(rest), fault.get());
        }
      }
    }
  }

  private void mustBeRefused(Packing forbidden, Packing untouched, String fault) {
    List<BigDecimal> checked;
    try {
      checked = sample.variant().check(sample.instance(), formulation.bins(forbidden));
    } catch (RuntimeException refusedOrNotEvenStated) {
      return;
    }
    if (admitted.stream()
        .filter(packing -> contains(packing, untouched))
        .noneMatch(packing -> Runs.compare(values(formulation.tidy(packing)), checked) <= 0)) {
      throw new Violation(
          "its check accepts "
              + Words.of(problem, forbidden)
              + " at "
              + checked
              + ", but its formulation forbids that: "
              + fault
              + "\nEither the check is too lax, or the formulation is too strict and proves wrong optima.",
          problem);
    }
  }

  private static boolean contains(Packing whole, Packing part) {
    return part.bins().entrySet().stream()
        .allMatch(bin ->
            bin.getKey().size() == 0
                || whole.bins().getOrDefault(bin.getKey(), 0L) >= bin.getValue());
  }
}
