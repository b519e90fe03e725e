package org.packwright.trucks.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Objective;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.trucks.order.TruckType;

/** The stages of the objective, by index, with the measures of those that count trucks. */
public final class TruckStages {
  public static final int TRUCKS = 0;
  public static final int REFRIGERATED = 1;
  public static final int FROZEN = 2;
  public static final int MIXED = 3;
  public static final int SPLITS = 4;

  /** The measures of the first four stages. */
  public static final List<Measure> COUNTS =
      List.of(
          counting("trucks", type -> type.countIn(TRUCKS) > 0),
          counting("refrigerated trucks", type -> type.countIn(REFRIGERATED) > 0),
          counting("trucks with frozen goods", type -> type.countIn(FROZEN) > 0),
          counting("mixed trucks", type -> type.countIn(MIXED) > 0));

  private TruckStages() {}

  /** The number of trucks of some types. */
  public static Measure counting(String name, Predicate<TruckType> counts) {
    long[] perType =
        Stream.of(TruckType.values()).mapToLong(type -> counts.test(type) ? 1 : 0).toArray();
    return Measure.of(name, LinearTerm.perBin(perType));
  }

  /** Whether a problem is one of the variant {@code trucks}. */
  public static boolean areOf(PatternProblem problem) {
    return problem.objectives().stream()
        .limit(COUNTS.size())
        .map(Objective::measure)
        .toList()
        .equals(COUNTS);
  }

  /** The objection of a component that works on truck orders alone. */
  public static Optional<String> objection(PatternProblem problem) {
    return areOf(problem) ? Optional.empty() : Optional.of("it works on truck orders only");
  }

  /** The term of the fifth stage, if the problem has one. */
  public static Optional<SplitTerm> splitTerm(PatternProblem problem) {
    return problem.objectives().getLast().measure().term() instanceof SplitTerm term
        ? Optional.of(term)
        : Optional.empty();
  }

  /** The range to which a problem's rows hold a counting stage; it is never below 0. */
  public static Row rangeOf(PatternProblem problem, int stage) {
    Measure measure = COUNTS.get(stage);
    return problem.rows().stream()
        .filter(row -> row.measure().equals(measure))
        .map(row -> new Row(measure, Math.max(0, row.lower()), row.upper()))
        .findFirst()
        .orElse(Row.atLeast(measure, 0));
  }
}
