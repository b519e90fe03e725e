package org.packwright.testkit;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.model.BinLimits;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.Conflict;
import org.packwright.api.model.Decision;
import org.packwright.api.model.Fix;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Merge;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Rank1Term;
import org.packwright.api.model.Requirement;
import org.packwright.api.model.Row;

/** Draws the decisions that lead from a root to the nodes of a tree. */
final class Narrowings {
  private static final int TRIES = 10;

  private final PatternProblem problem;
  private final RandomGenerator random;

  private Narrowings(PatternProblem problem, RandomGenerator random) {
    this.problem = problem;
    this.random = random;
  }

  /** A child whose requirements are all allowed, or else the problem itself. */
  static PatternProblem child(
      PatternProblem problem,
      RandomGenerator random,
      Predicate<Class<? extends Requirement>> allowed) {
    return Stream.generate(new Narrowings(problem, random)::next)
        .limit(TRIES)
        .flatMap(Optional::stream)
        .map(problem::with)
        .filter(child -> child.requirements().stream().allMatch(allowed))
        .findFirst()
        .orElse(problem);
  }

  private Optional<? extends Decision> next() {
    int first = random.nextInt(problem.items().size());
    int second = random.nextInt(problem.items().size());
    int one = random.nextInt(problem.originalClasses());
    int other = random.nextInt(problem.originalClasses());
    return switch (random.nextInt(11)) {
      case 0, 1 -> Optional.of(new Conflict(first, second));
      case 2, 3 -> Optional.of(new Merge(first, second)).filter(_ -> canShareABin(first, second));
      case 4 -> fix();
      case 5 -> limits();
      case 6, 7 -> rank1();
      case 8 ->
          Optional.of(Row.atMost(Measure.of("either-or", new Oddities.EitherOr(one, other)), 1));
      case 9 ->
          Optional.of(
              random.nextBoolean()
                  ? new Oddities.FewCopies(random.nextInt(2, 4))
                  : new Oddities.OnlyWith(one, other));
      default ->
          Optional.of(
              Row.atMost(
                  Measure.of("bins", LinearTerm.perAnyBin(problem.binTypes().size(), 1)),
                  random.nextInt(3, 6)));
    };
  }

  private boolean canShareABin(int first, int second) {
    return IntStream.range(0, problem.binTypes().size())
        .anyMatch(type -> problem.admits(Column.of(type, first, second)));
  }

  private Optional<Fix> fix() {
    List<Column> columns =
        Oracle.columns(problem).stream().filter(column -> column.size() > 0).toList();
    return columns.isEmpty() || problem.maxBins() < 1
        ? Optional.empty()
        : Optional.of(new Fix(columns.get(random.nextInt(columns.size())), 1));
  }

  private Optional<BinLimits> limits() {
    int type = random.nextInt(problem.binTypes().size());
    int count = random.nextInt(4);
    return Optional.of(
            random.nextBoolean()
                ? new BinLimits(type, 0, count)
                : new BinLimits(type, count, BinType.UNLIMITED))
        .filter(
            _ -> problem.binType(type).least() <= count && count <= problem.binType(type).most());
  }

  /** A valid cut: the right side counts the copies that are merged or fixed too. */
  private Optional<Row> rank1() {
    int classes = problem.originalClasses();
    List<Integer> items = random.ints(4, 0, classes).distinct().sorted().boxed().toList();
    int denominator = random.nextInt(2, 5);
    List<Integer> numerators = random.ints(items.size(), 1, denominator).boxed().toList();
    BitSet memory = new BitSet();
    random.ints(classes / 2, 0, classes).filter(item -> !items.contains(item)).forEach(memory::set);
    Rank1Term term =
        new Rank1Term(
            items,
            numerators,
            denominator,
            random.nextBoolean() ? Optional.of(memory) : Optional.empty());
    long[] fixed = problem.fixed().packed(classes);
    long weight = items.stream().mapToLong(item -> term.numeratorOf(item) * fixed[item]).sum();
    for (int item = 0; item < problem.items().size(); item++) {
      weight +=
          problem.item(item).count()
              * IntStream.of(problem.members(item)).map(term::numeratorOf).sum();
    }
    return Optional.of(Row.atMost(Measure.of("rank-1 cut", term), weight / denominator));
  }
}
