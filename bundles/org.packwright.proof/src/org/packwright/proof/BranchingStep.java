package org.packwright.proof;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.BinType;
import org.packwright.api.model.ComponentBounds;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Decision;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.solve.Branching;

/**
 * A branching as a certificate states it.
 *
 * @param firstChild which of the branching's children the certificate has first
 * @param first that child's decision: a merge, or an upper limit
 */
record BranchingStep(int firstChild, Decision first) {
  /** Empty if the format has no such branching. */
  static Optional<BranchingStep> of(Branching branching) {
    List<List<Decision>> children = branching.children();
    for (int first = 0; first < 2 && children.size() == 2; first++) {
      List<Decision> one = children.get(first);
      List<Decision> other = children.get(1 - first);
      if (one.size() == 1 && other.size() == 1 && complement(one.getFirst(), other.getFirst())) {
        return Optional.of(new BranchingStep(first, one.getFirst()));
      }
    }
    return Optional.empty();
  }

  private static boolean complement(Decision one, Decision other) {
    return switch (one) {
      case Merge(int a, int b) ->
          other.equals(new Conflict(a, b)) || other.equals(new Conflict(b, a));
      case BinLimits(int type, long least, long most) ->
          least <= 0 && other.equals(new BinLimits(type, most + 1, BinType.UNLIMITED));
      case Row(Measure measure, long lower, long upper) ->
          lower == Row.NO_LOWER
              && other.equals(Row.atLeast(measure, upper + 1))
              && isKnown(measure);
      default -> false;
    };
  }

  private static boolean isKnown(Measure measure) {
    return measure.term() instanceof LinearTerm
        ? measure.skipped() != Measure.Skipped.PENALTY
        : measure.term() instanceof ComponentBounds && measure.skipped() == Measure.Skipped.NOTHING;
  }

  /** What the children's rows count; empty for a pair, which adds no row. */
  Optional<Object> counted() {
    return switch (first) {
      case BinLimits limits -> Optional.of(limits.binType());
      case Row row -> Optional.of(row.measure());
      default -> Optional.empty();
    };
  }

  String text(PatternProblem root) {
    return switch (first) {
      case Merge(int a, int b) -> "pair " + (a + 1) + " " + (b + 1);
      case BinLimits(int type, long _, long most) ->
          "split " + most + " sum " + summand(type + 1, 0, 1);
      case Row(Measure measure, long _, long upper)
          when measure.term() instanceof LinearTerm term ->
          sum(term, upper, measure.skipped() == Measure.Skipped.ONE ? root.items() : List.of());
      case Row(Measure measure, long _, long upper)
          when measure.term() instanceof ComponentBounds term ->
          holds(term, upper);
      default -> throw new IllegalStateException("no certificate has " + first);
    };
  }

  /** The copies left out are all copies less those in the bins. */
  private static String sum(LinearTerm term, long limit, List<ItemClass> leftOut) {
    StringJoiner words = new StringJoiner(" ");
    words.add("split " + (limit - leftOut.stream().mapToLong(ItemClass::count).sum()) + " sum");
    for (int type = 0; type < term.perBin().size(); type++) {
      if (term.perBin().get(type) != 0) {
        words.add(summand(type + 1, 0, term.perBin().get(type)));
      }
    }
    term.perItem()
        .forEach(each -> words.add(summand(each.binType() + 1, each.item() + 1, each.amount())));
    for (int item = 1; item <= leftOut.size(); item++) {
      words.add(summand(0, item, -1));
    }
    return words.toString();
  }

  private static String holds(ComponentBounds term, long limit) {
    StringJoiner words = new StringJoiner(" ").add("split " + limit + " holds");
    term.binType().ifPresent(type -> words.add(summand(type + 1, 0, 1)));
    term.bounds().forEach(bound -> words.add(summand(0, bound.item() + 1, bound.count())));
    return words.toString();
  }

  private static String summand(int kind, int item, long amount) {
    return kind + " " + item + " " + amount;
  }
}
