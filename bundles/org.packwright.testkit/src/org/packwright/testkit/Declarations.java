package org.packwright.testkit;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.model.Column;
import org.packwright.api.model.Decision;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Requirement;
import org.packwright.api.model.Restriction;
import org.packwright.api.model.Row;
import org.packwright.api.model.Term;
import org.packwright.api.model.Tightening;

/** Pricers rely on what a rule declares about its decisions, so that must be true. */
final class Declarations {
  private Declarations() {}

  static void check(Trial trial, PackingComponent author, PatternProblem node, Decision decision) {
    Object requirement = decision instanceof Row row ? row.measure().term() : decision;
    if (requirement instanceof Requirement
        && !(requirement instanceof LinearTerm || requirement instanceof Tightening)
        && author.descriptor().imposes().stream().noneMatch(type -> type.isInstance(requirement))) {
      throw trial.violation(
          "it does not declare imposing(" + requirement.getClass().getSimpleName() + ".class)");
    }
    if (requirement instanceof Term || requirement instanceof Restriction) {
      for (Column column : Oracle.columns(node)) {
        fault(requirement, node.expand(column))
            .ifPresent(fault -> {
              throw trial.violation(
                  "for " + node.describe(column) + ", its " + requirement + " " + fault);
            });
      }
    }
  }

  private static Optional<String> fault(Object requirement, Column column) {
    if (requirement instanceof Term term && !(term instanceof LinearTerm)) {
      long value = term.valueOf(column);
      if (value < term.least() || value > term.most()) {
        return Optional.of("is " + value + ", outside its least() and most()");
      }
      if (term.monotone() && oneFewer(column).anyMatch(part -> term.valueOf(part) > value)) {
        return Optional.of("rises when an item is taken out, though it claims to be monotone");
      }
    }
    if (requirement instanceof Restriction rule
        && rule.hereditary()
        && rule.admits(column)
        && !oneFewer(column).allMatch(rule::admits)) {
      return Optional.of("is broken by taking an item out, though it claims to be hereditary");
    }
    return Optional.empty();
  }

  private static Stream<Column> oneFewer(Column column) {
    return IntStream.range(0, column.size())
        .mapToObj(k -> column.withCount(column.item(k), column.count(k) - 1));
  }
}
