package org.packwright.engine.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.LinearTerm;
import org.packwright.api.model.Term;
import org.packwright.api.solve.Node;
import org.packwright.engine.master.DualInequalityColumns.Inequality;

/**
 * The restricted master LP of one problem. Its variables are the auxiliaries, any dual
 * inequalities, then the patterns.
 */
final class RestrictedMaster implements AutoCloseable {
  /**
   * LP costs are scaled down to this at most, and no further, so that one unit of cost stays far
   * above the LP's tolerance. For the fine margins of perfect packings they are scaled up to it.
   */
  private static final double LARGEST_LP_COST = 1000;

  private static final double FIRST_ARTIFICIAL_WEIGHT = 2;
  static final double ZERO = 1e-9;
  private static final int SPARE_COLUMNS = 100;

  final MasterRows rows;
  final AuxiliaryVariables auxiliaries;

  /** LP cost units for one unit of the objective's measure. */
  final double costFactor;

  private final WorkerHandle<LpBackend> backend;
  private final StopSignal stop;
  private final double typicalCost;
  private final List<Column> patterns = new ArrayList<>();
  private final List<LpColumn> variables = new ArrayList<>();
  private final Set<Column> present = new HashSet<>();
  private final List<Column> retired = new ArrayList<>();
  private final List<Inequality> exchanges = new ArrayList<>();
  private LinearProgram lp;
  private LinearProgram.Method method = LinearProgram.Method.PRIMAL;
  private double artificialWeight = FIRST_ARTIFICIAL_WEIGHT;
  private boolean seekingFeasibility;
  private double objective = Double.POSITIVE_INFINITY;
  private double objectiveAtCleanUp = Double.POSITIVE_INFINITY;
  private double[] values = {};
  private double[] duals;

  RestrictedMaster(
      MasterRows rows,
      MasterWorkers workers,
      List<Column> columns,
      List<Inequality> dualInequalities,
      double inheritedWeight) {
    this.rows = rows;
    auxiliaries = new AuxiliaryVariables(rows);
    backend = workers.lp();
    stop = workers.stage();
    duals = new double[rows.count];
    artificialWeight = Math.max(artificialWeight, inheritedWeight);
    typicalCost =
        Math.max(
            1,
            LongStream.concat(
                    columns.stream().limit(50).mapToLong(this::costOf),
                    IntStream.range(0, rows.ofType.length)
                        .mapToLong(type -> rows.problem.binCost(type).orElse(0)))
                .map(Math::abs)
                .max()
                .orElse(1));
    costFactor = Math.min(rows.perfectPacking ? LARGEST_LP_COST : 1, LARGEST_LP_COST / typicalCost);
    variables.addAll(auxiliaries.variables(costFactor, artificialCost()));
    registerExchanges(dualInequalities);
    register(columns);
    lp = load();
  }

  private LinearProgram load() {
    return backend.ask(solver -> {
      LinearProgram program = solver.create(backend.chosen().settings());
      program.addRows(rows.lpRows());
      program.addColumns(variables);
      return program;
    });
  }

  void startFrom(InheritedBasis inheritance) {
    inheritance
        .basis(rows, auxiliaries, variables.size())
        .ifPresent(basis -> backend.tell(_ -> lp.setBasis(basis)));
    method = inheritance.method();
  }

  long costOf(Column column) {
    Term term = rows.problem.objective().measure().term();
    return term instanceof LinearTerm linear && linear.perItem().isEmpty()
        ? linear.valueOf(column)
        : rows.problem.valueOf(term, column);
  }

  private double artificialCost() {
    return artificialWeight * typicalCost * costFactor;
  }

  private int firstPattern() {
    return auxiliaries.count() + exchanges.size();
  }

  private void register(List<Column> columns) {
    for (Column column : columns) {
      if (present.add(column)) {
        patterns.add(column);
        variables.add(rows.variable(column, costFactor * costOf(column)));
      }
    }
  }

  private void registerExchanges(List<Inequality> added) {
    variables.addAll(
        firstPattern(),
        added.stream().map(one -> DualInequalityColumns.variable(one, rows, costFactor)).toList());
    exchanges.addAll(added);
  }

  boolean holds(Column column) {
    return present.contains(column);
  }

  void add(List<Column> columns) {
    int known = variables.size();
    register(columns);
    backend.tell(_ -> lp.addColumns(variables.subList(known, variables.size())));
    if (seekingFeasibility) {
      loadCosts();
    }
  }

  /**
   * Returns whether the LP was solved. After numerical trouble it is loaded afresh and tried once
   * more.
   */
  boolean solve() {
    LinearProgram.Outcome outcome = simplex();
    if (outcome != LinearProgram.Outcome.OPTIMAL && outcome != LinearProgram.Outcome.STOPPED) {
      close();
      lp = load();
      loadCosts();
      method = LinearProgram.Method.DUAL;
      outcome = simplex();
    }
    return outcome == LinearProgram.Outcome.OPTIMAL;
  }

  private LinearProgram.Outcome simplex() {
    return backend.ask(_ -> {
      LinearProgram.Outcome outcome = lp.solve(method, stop);
      method = LinearProgram.Method.PRIMAL;
      if (outcome == LinearProgram.Outcome.OPTIMAL) {
        objective = lp.objective();
        values = lp.values();
        duals = lp.duals();
        backend.succeeded();
      }
      return outcome;
    });
  }

  /** The LP's value in the objective's measure, fixed bins included. */
  double value() {
    return objective / costFactor + rows.problem.fixedValue(rows.problem.objective().measure());
  }

  /** The duals, in LP cost units. */
  double[] duals() {
    return duals;
  }

  double[] values() {
    return values;
  }

  List<Column> patterns() {
    return patterns;
  }

  List<Column> retired() {
    return retired;
  }

  double valueOfPattern(int index) {
    return firstPattern() + index < values.length ? values[firstPattern() + index] : 0;
  }

  List<Node.Share> solution() {
    List<Node.Share> shares = new ArrayList<>();
    for (int k = 0; k < patterns.size(); k++) {
      if (valueOfPattern(k) > ZERO) {
        shares.add(new Node.Share(patterns.get(k), valueOfPattern(k)));
      }
    }
    return shares;
  }

  /** The variables before the patterns: the auxiliaries, then the dual inequalities. */
  List<LpColumn> leadingVariables() {
    return variables.subList(0, firstPattern());
  }

  boolean usesArtificials() {
    return auxiliaries.artificialSum(values) > Node.TOLERANCE / 10;
  }

  boolean seekingFeasibility() {
    return seekingFeasibility;
  }

  /**
   * Switches between the true costs and the feasibility phase, in which only artificials cost
   * anything.
   */
  void seekFeasibility(boolean on) {
    seekingFeasibility = on;
    loadCosts();
  }

  double artificialWeight() {
    return artificialWeight;
  }

  void multiplyArtificialCost(double factor) {
    artificialWeight *= factor;
    loadCosts();
  }

  private void loadCosts() {
    objectiveAtCleanUp = Double.POSITIVE_INFINITY;
    backend.tell(
        _ -> lp.setCosts(IntStream.range(0, variables.size()).mapToDouble(this::lpCost).toArray()));
  }

  /** A variable's cost in the present phase. */
  double lpCost(int variable) {
    if (variable >= auxiliaries.skips.size() && variable < auxiliaries.count()) {
      return seekingFeasibility ? 1 : artificialCost();
    }
    return seekingFeasibility ? 0 : variables.get(variable).cost();
  }

  boolean hasExchanges() {
    return !exchanges.isEmpty();
  }

  /** Counts a success for each stabilizer whose inequalities the solution uses. */
  void creditExchanges() {
    IntStream.range(0, exchanges.size())
        .filter(k -> values[auxiliaries.count() + k] > ZERO)
        .mapToObj(k -> exchanges.get(k).author())
        .distinct()
        .forEach(WorkerHandle::succeeded);
  }

  /** Adds dual inequalities to the solved master. The patterns move up, and keep their basis. */
  void addExchanges(List<Inequality> added) {
    if (added.isEmpty()) {
      return;
    }
    int at = firstPattern();
    int known = variables.size();
    registerExchanges(added);
    double[] old = values;
    values = Arrays.copyOf(Arrays.copyOf(old, at), variables.size());
    System.arraycopy(old, at, values, firstPattern(), known - at);
    backend.tell(_ -> {
      Optional<Basis> basis = lp.basis();
      lp.deleteColumns(IntStream.range(at, known).toArray());
      lp.addColumns(variables.subList(at, variables.size()));
      basis.ifPresent(last -> {
        List<Basis.Status> status = new ArrayList<>(List.of(last.columns()));
        status.addAll(at, Collections.nCopies(added.size(), Basis.Status.AT_LOWER));
        lp.setBasis(new Basis(status.toArray(Basis.Status[]::new), last.rows()));
      });
    });
  }

  /** Replaces the dual inequalities by the real columns that their use stands for. */
  void dropExchanges() {
    List<Column> recovered =
        DualInequalityColumns.recover(
            rows.problem,
            solution(),
            exchanges,
            Arrays.copyOfRange(values, auxiliaries.count(), firstPattern()));
    backend.tell(
        _ -> lp.deleteColumns(IntStream.range(auxiliaries.count(), firstPattern()).toArray()));
    variables.subList(auxiliaries.count(), firstPattern()).clear();
    exchanges.clear();
    values = new double[0];
    objectiveAtCleanUp = Double.POSITIVE_INFINITY;
    add(recovered);
  }

  /**
   * Retires the patterns of highest reduced cost once there are many. It waits for the LP's value
   * to fall in between, so it cannot cycle.
   */
  void cleanUp() {
    int keep = rows.count + SPARE_COLUMNS;
    if (patterns.size() < 2 * keep || objective > objectiveAtCleanUp - ZERO) {
      return;
    }
    objectiveAtCleanUp = objective;
    int first = firstPattern();
    double[] reducedCosts =
        IntStream.range(0, patterns.size())
            .mapToDouble(k -> reducedCost(variables.get(first + k)))
            .toArray();
    double limit = Math.max(100 * ZERO, Arrays.stream(reducedCosts).sorted().toArray()[keep]);
    int[] leaving =
        IntStream.range(0, patterns.size())
            .filter(k -> reducedCosts[k] > limit && valueOfPattern(k) <= ZERO)
            .toArray();
    for (int k = leaving.length - 1; k >= 0; k--) {
      Column column = patterns.remove(leaving[k]);
      variables.remove(first + leaving[k]);
      present.remove(column);
      retired.add(column);
    }
    values = new double[0];
    backend.tell(_ -> lp.deleteColumns(IntStream.of(leaving).map(k -> first + k).toArray()));
  }

  private double reducedCost(LpColumn variable) {
    double cost = seekingFeasibility ? 0 : variable.cost();
    for (int k = 0; k < variable.rows().length; k++) {
      cost -= duals[variable.rows()[k]] * variable.coefficients()[k];
    }
    return cost;
  }

  /** The columns, with the basis if the LP is as it was last solved. */
  WarmStart warmStart() {
    boolean current = exchanges.isEmpty() && values.length == variables.size();
    Basis basis = current ? backend.ask(_ -> lp.basis()).orElse(null) : null;
    return new WarmStart(rows, auxiliaries, List.copyOf(patterns), basis, artificialWeight);
  }

  @Override
  public void close() {
    backend.tell(_ -> lp.close());
  }
}
