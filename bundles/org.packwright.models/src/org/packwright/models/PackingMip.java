package org.packwright.models;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.packwright.api.lp.MipModel;
import org.packwright.api.lp.MipOptions;
import org.packwright.api.lp.MipResult;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.BinType;
import org.packwright.api.model.Column;
import org.packwright.api.model.ItemClass;
import org.packwright.api.model.Measure;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.model.Row;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Context;

/**
 * What all MIPs of a pattern problem share: the objective, and the rows for demands, bin counts and
 * side rows. Each model adds its own variables, which stand for bins, for items or for both.
 */
final class PackingMip {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final PatternProblem problem;
  private final MipModel model = new MipModel();
  private final List<Map<Integer, Long>> demands;
  private final List<Map<Integer, Long>> binCounts;
  private final List<Map<Integer, Long>> sideRows;

  PackingMip(PatternProblem problem) {
    this.problem = problem;
    demands = emptyRows(problem.items().size());
    binCounts = emptyRows(problem.binTypes().size());
    sideRows = emptyRows(problem.rows().size());
  }

  static List<Map<Integer, Long>> emptyRows(int count) {
    return Stream.<Map<Integer, Long>>generate(HashMap::new).limit(count).toList();
  }

  /** Why bins and items cannot be separate variables in a problem, if so. */
  static Optional<String> objectionToSplitting(PatternProblem problem) {
    return problem.requirements().stream()
        .findFirst()
        .map(type ->
            "it knows only sizes and linear terms, and the problem has " + type.getSimpleName());
  }

  /** For the variables and rows that are a model's own. */
  MipModel model() {
    return model;
  }

  /** Adds a variable that counts bins filled like a column. */
  int addBins(Column column, double most) {
    int variable = add(column, most, term -> problem.valueOf(term, column));
    binCounts.get(column.binType()).put(variable, 1L);
    return variable;
  }

  /** Adds a variable that counts copies of a class in bins of a type. All terms must be linear. */
  int addCopies(int binType, int item, double most) {
    Column one = Column.of(binType, item);
    Column none = Column.of(binType);
    return add(one, most, term -> problem.valueOf(term, one) - problem.valueOf(term, none));
  }

  private int add(Column contents, double most, ToLongFunction<Term> amount) {
    int variable = addMeasured(most, measure -> amount.applyAsLong(measure.term()));
    for (int k = 0; k < contents.size(); k++) {
      demands.get(contents.item(k)).put(variable, (long) contents.count(k));
    }
    return variable;
  }

  private int addMeasured(double most, ToLongFunction<Measure> amount) {
    int variable = model.addInteger(amount.applyAsLong(problem.objective().measure()), 0, most);
    for (int r = 0; r < sideRows.size(); r++) {
      sideRows.get(r).put(variable, amount.applyAsLong(problem.rows().get(r).measure()));
    }
    return variable;
  }

  /**
   * Completes the model, looks for a packing below the cutoff, and offers it. Call it once.
   *
   * @param decode the bins that values of the variables stand for
   * @return a bound on the model's packings; {@code Long.MAX_VALUE} if none is below the cutoff
   */
  long solve(Context context, long nodeLimit, Function<double[], Packing> decode) {
    return solve(context, nodeLimit, context, decode);
  }

  /** The same, until a signal says stop. */
  long solve(Context context, long nodeLimit, StopSignal stop, Function<double[], Packing> decode) {
    addDemandRows();
    addBinRows();
    addSideRows();
    long fixed = problem.fixedValue(problem.objective().measure());
    long cutoff = context.cutoff();
    MipOptions options =
        MipOptions.DEFAULTS
            .withNodeLimit(nodeLimit)
            .withCutoff(cutoff == Long.MAX_VALUE ? INFINITY : cutoff - fixed - 0.5);
    MipResult result = context.solveMip(model, options, stop);
    result
        .values()
        .map(decode)
        .ifPresent(bins -> offer(context, problem.complete(problem.trim(bins))));
    if (result.complete()
        && result.values().isEmpty()
        && (cutoff == Long.MAX_VALUE || MipBounds.tellsApart(cutoff - fixed))) {
      return Long.MAX_VALUE;
    }
    return MipBounds.rounded(result, fixed);
  }

  /** Within its tolerances a back end may overfill a bin, which must not end the run. */
  private static void offer(Context context, Packing packing) {
    context
        .root()
        .faultOf(packing)
        .ifPresentOrElse(
            fault -> context.log("the MIP's solution is no packing: " + fault),
            () -> context.offer(packing));
  }

  private void addDemandRows() {
    for (int i = 0; i < demands.size(); i++) {
      ItemClass item = problem.item(i);
      for (ItemClass.Tier tier : item.optional()) {
        demands.get(i).put(addMeasured(tier.count(), measure -> measure.perSkipped(tier)), 1L);
      }
      model.addRow(item.count(), problem.exactCover() ? item.count() : INFINITY, demands.get(i));
    }
  }

  private void addBinRows() {
    Map<Integer, Long> allBins = new HashMap<>();
    for (int t = 0; t < binCounts.size(); t++) {
      BinType type = problem.binType(t);
      if (type.least() > 0 || type.most() != BinType.UNLIMITED) {
        model.addRow(
            type.least(),
            type.most() == BinType.UNLIMITED ? INFINITY : type.most(),
            binCounts.get(t));
      }
      allBins.putAll(binCounts.get(t));
    }
    if (problem.maxBins() != BinType.UNLIMITED) {
      model.addRow(-INFINITY, problem.maxBins(), allBins);
    }
  }

  private void addSideRows() {
    for (int r = 0; r < sideRows.size(); r++) {
      Row row = problem.rows().get(r);
      long fixed = problem.fixedValue(row.measure());
      model.addRow(
          row.lower() == Row.NO_LOWER ? -INFINITY : row.lower() - fixed,
          row.upper() == Row.NO_UPPER ? INFINITY : row.upper() - fixed,
          sideRows.get(r));
    }
  }
}
