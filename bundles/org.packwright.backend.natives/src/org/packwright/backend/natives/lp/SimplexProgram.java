package org.packwright.backend.natives.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;
import org.packwright.api.lp.StopSignal;

/**
 * A linear program on top of a simplex code. It checks arguments before native code sees them,
 * solves programs without rows or columns itself, and confirms every verdict other than optimal by
 * minimising the violation of the rows. The duals of that program are the Farkas ray; the codes'
 * own rays are missing or wrong after some of their algorithms.
 */
public final class SimplexProgram implements LinearProgram {
  private static final double TOLERANCE = 1e-9;

  private final Simplex simplex;
  private final Bounds rows = new Bounds();
  private final Bounds columns = new Bounds();
  private double[] costs = {};
  private double[] values = {};
  private double[] multipliers = {};
  private long iterations;
  private boolean closed;

  /** Takes over an empty simplex code. */
  public SimplexProgram(Simplex simplex) {
    this.simplex = simplex;
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public int columnCount() {
    return columns.size();
  }

  @Override
  public void addRows(List<LpRow> added) {
    if (!added.isEmpty()) {
      Batch batch = Batch.ofRows(added, columnCount());
      open().addRows(batch);
      rows.add(batch);
    }
  }

  @Override
  public void addColumns(List<LpColumn> added) {
    if (!added.isEmpty()) {
      Batch batch = Batch.ofColumns(added, rowCount());
      double[] addedCosts = new double[added.size()];
      int next = 0;
      for (LpColumn column : added) {
        addedCosts[next++] = checkedCost(column.cost());
      }
      open().addColumns(batch, addedCosts);
      columns.add(batch);
      costs = Bounds.joined(costs, addedCosts);
    }
  }

  @Override
  public void deleteRows(int[] deleted) {
    if (deleted.length > 0) {
      rows.delete(deleted);
      open().deleteRows(deleted);
    }
  }

  @Override
  public void deleteColumns(int[] deleted) {
    if (deleted.length > 0) {
      columns.delete(deleted);
      costs = Bounds.without(costs, deleted);
      open().deleteColumns(deleted);
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    rows.set(row, lower, upper);
    open().setRowBounds(row, lower, upper);
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    columns.set(column, lower, upper);
    open().setColumnBounds(column, lower, upper);
  }

  @Override
  public void setCosts(double[] changed) {
    if (changed.length != costs.length) {
      throw new IllegalArgumentException(
          changed.length + " costs for " + costs.length + " columns");
    }
    for (double cost : changed) {
      checkedCost(cost);
    }
    costs = changed.clone();
    if (costs.length > 0) {
      open().setCosts(costs);
    }
  }

  @Override
  public Outcome solve(Method method, StopSignal stop) {
    iterations = 0;
    multipliers = new double[rowCount()];
    if (rows.anyCrossed() || columns.anyCrossed()) {
      return Outcome.INFEASIBLE;
    }
    if (rowCount() == 0 || columnCount() == 0) {
      return solveWithoutMatrix();
    }
    Outcome outcome = run(method, stop);
    if (outcome == Outcome.OPTIMAL || outcome == Outcome.STOPPED) {
      return outcome;
    }
    Outcome feasibility = minimiseViolation(stop);
    if (feasibility != Outcome.OPTIMAL) {
      return feasibility;
    }
    outcome = run(Method.PRIMAL, stop);
    return outcome == Outcome.INFEASIBLE ? Outcome.FAILED : outcome;
  }

  private Outcome run(Method method, StopSignal stop) {
    if (stop.shouldStop()) {
      return Outcome.STOPPED;
    }
    Outcome outcome = open().solve(method, stop);
    iterations += simplex.iterations();
    if (outcome == Outcome.OPTIMAL) {
      values = simplex.values();
      multipliers = simplex.duals();
    }
    return outcome;
  }

  /**
   * Lets every row be violated at a cost of one a unit; {@code OPTIMAL} says that none has to be.
   */
  private Outcome minimiseViolation(StopSignal stop) {
    List<LpColumn> slacks = new ArrayList<>();
    for (int i = 0; i < rowCount(); i++) {
      if (Double.isFinite(rows.lower(i))) {
        slacks.add(new LpColumn(1, 0, Double.POSITIVE_INFINITY, new int[] {i}, new double[] {1}));
      }
      if (Double.isFinite(rows.upper(i))) {
        slacks.add(new LpColumn(1, 0, Double.POSITIVE_INFINITY, new int[] {i}, new double[] {-1}));
      }
    }
    double[] trueCosts = costs;
    setCosts(new double[trueCosts.length]);
    addColumns(slacks);
    Outcome outcome = run(Method.PRIMAL, stop);
    boolean violated = outcome == Outcome.OPTIMAL && objective() > TOLERANCE;
    Optional<Basis> last = simplex.basis();
    deleteColumns(IntStream.range(trueCosts.length, columnCount()).toArray());
    setCosts(trueCosts);
    last.ifPresent(basis -> setBasis(withoutSlacks(basis, slacks)));
    return switch (outcome) {
      case OPTIMAL -> violated ? Outcome.INFEASIBLE : Outcome.OPTIMAL;
      case STOPPED -> Outcome.STOPPED;
      default -> Outcome.FAILED;
    };
  }

  /** A row takes the place of its slack, which keeps the basis regular. */
  private Basis withoutSlacks(Basis basis, List<LpColumn> slacks) {
    for (int k = 0; k < slacks.size(); k++) {
      if (basis.columns()[columnCount() + k] == Basis.Status.BASIC) {
        basis.rows()[slacks.get(k).rows()[0]] = Basis.Status.BASIC;
      }
    }
    return new Basis(Arrays.copyOf(basis.columns(), columnCount()), basis.rows());
  }

  private Outcome solveWithoutMatrix() {
    Outcome outcome = Outcome.OPTIMAL;
    for (int i = 0; i < rowCount(); i++) {
      if (rows.lower(i) > TOLERANCE || rows.upper(i) < -TOLERANCE) {
        multipliers[i] = rows.lower(i) > TOLERANCE ? 1 : -1;
        outcome = Outcome.INFEASIBLE;
      }
    }
    values = new double[columnCount()];
    for (int j = 0; j < values.length; j++) {
      double wanted = costs[j] == 0 ? 0 : -costs[j] * Double.POSITIVE_INFINITY;
      values[j] = Math.clamp(wanted, columns.lower(j), columns.upper(j));
      if (Double.isInfinite(values[j])) {
        outcome = Outcome.UNBOUNDED;
      }
    }
    return outcome;
  }

  @Override
  public double objective() {
    double sum = 0;
    for (int j = 0; j < costs.length; j++) {
      sum += costs[j] * values[j];
    }
    return sum;
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  @Override
  public double[] duals() {
    return multipliers.clone();
  }

  @Override
  public double[] farkasRay() {
    return multipliers.clone();
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public Optional<Basis> basis() {
    return rowCount() == 0 || columnCount() == 0 ? Optional.empty() : open().basis();
  }

  @Override
  public void setBasis(Basis basis) {
    Basis repaired = BasisRepair.repaired(basis, columns, rows);
    if (rowCount() > 0 && columnCount() > 0) {
      open().setBasis(repaired);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      simplex.close();
    }
  }

  private Simplex open() {
    if (closed) {
      throw new IllegalStateException("the linear program is closed");
    }
    return simplex;
  }

  /** Clp ends the process on a cost of 1e25, and the other codes take 1e20 for infinity. */
  private static double checkedCost(double cost) {
    if (!(Math.abs(cost) < 1e20)) {
      throw new IllegalArgumentException("the cost " + cost + " is out of range");
    }
    return cost;
  }
}
