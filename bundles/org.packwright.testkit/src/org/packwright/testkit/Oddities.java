package org.packwright.testkit;

import java.util.stream.IntStream;
import org.packwright.api.model.Column;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Term;

/** Terms and restrictions that no component can know by their types. */
final class Oddities {
  private Oddities() {}

  /** A fixed cost and 1 for each class in the bin. */
  record Variety(long fixedCost) implements Term {
    @Override
    public long valueOf(Column column) {
      return fixedCost + column.size();
    }

    @Override
    public boolean monotone() {
      return true;
    }
  }

  /** 1 for a bin with exactly one of two classes. */
  record EitherOr(int first, int second) implements Term {
    @Override
    public long valueOf(Column column) {
      return column.countOf(first) > 0 != column.countOf(second) > 0 ? 1 : 0;
    }

    @Override
    public long most() {
      return 1;
    }
  }

  /** 1 for one particular column. */
  record Exactly(Column column) implements Term {
    @Override
    public long valueOf(Column other) {
      return column.equals(other) ? 1 : 0;
    }

    @Override
    public long most() {
      return 1;
    }
  }

  /** A limit on the copies in a bin. */
  record FewCopies(int limit) implements Restriction {
    @Override
    public boolean admits(Column column) {
      return IntStream.range(0, column.size()).map(column::count).sum() <= limit;
    }

    @Override
    public boolean hereditary() {
      return true;
    }

    @Override
    public String describe(PatternProblem problem) {
      return "at most " + limit + " copies a bin";
    }
  }

  /** Taking an item out can break this rule. */
  record OnlyWith(int item, int companion) implements Restriction {
    @Override
    public boolean admits(Column column) {
      return column.countOf(item) == 0 || column.countOf(companion) > 0;
    }

    @Override
    public String describe(PatternProblem problem) {
      return problem.item(item).name() + " only with " + problem.item(companion).name();
    }
  }
}
