package org.packwright.testkit.backend;

import static org.packwright.testkit.backend.Findings.near;
import static org.packwright.testkit.backend.Findings.require;
import static org.packwright.testkit.backend.Findings.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.api.component.Settings;
import org.packwright.api.lp.LinearProgram;
import org.packwright.api.lp.LpBackend;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;
import org.packwright.api.lp.StopSignal;

/**
 * A back end's program beside a plain copy, against which its answers are proven right or wrong.
 */
final class MirroredLp implements AutoCloseable {
  private record Range(double lower, double upper) {
    /** The least of {@code weight × value} over the range. */
    double least(double weight) {
      return Math.abs(weight) < 1e-7 ? 0 : weight * (weight > 0 ? lower : upper);
    }
  }

  final LinearProgram lp;
  private final List<Range> rows = new ArrayList<>();
  private final List<Range> columns = new ArrayList<>();
  private final List<Double> costs = new ArrayList<>();
  private final List<List<Double>> matrix = new ArrayList<>();

  MirroredLp(LpBackend backend) {
    lp = backend.create(Settings.DEFAULTS);
  }

  void addRow(double lower, double upper, double... dense) {
    int[] used = support(dense);
    lp.addRows(
        List.of(
            new LpRow(
                lower, upper, used, IntStream.of(used).mapToDouble(j -> dense[j]).toArray())));
    rows.add(new Range(lower, upper));
    for (int j = 0; j < dense.length; j++) {
      matrix.get(j).add(dense[j]);
    }
  }

  void addColumn(double cost, double lower, double upper, double... dense) {
    int[] used = support(dense);
    lp.addColumns(
        List.of(
            new LpColumn(
                cost,
                lower,
                upper,
                used,
                IntStream.of(used).mapToDouble(i -> dense[i]).toArray())));
    columns.add(new Range(lower, upper));
    costs.add(cost);
    matrix.add(new ArrayList<>(Arrays.stream(dense).boxed().toList()));
  }

  void deleteRows(int[] deleted) {
    lp.deleteRows(deleted);
    remove(rows, deleted);
    matrix.forEach(column -> remove(column, deleted));
  }

  void deleteColumns(int[] deleted) {
    lp.deleteColumns(deleted);
    List.of(columns, costs, matrix).forEach(list -> remove(list, deleted));
  }

  void setRowBounds(int row, double lower, double upper) {
    lp.setRowBounds(row, lower, upper);
    rows.set(row, new Range(lower, upper));
  }

  void setColumnBounds(int column, double lower, double upper) {
    lp.setColumnBounds(column, lower, upper);
    columns.set(column, new Range(lower, upper));
  }

  void setCosts(double[] changed) {
    lp.setCosts(changed);
    costs.clear();
    Arrays.stream(changed).forEach(costs::add);
  }

  /** Solves, and holds the outcome against its certificate. */
  LinearProgram.Outcome solve(LinearProgram.Method method) {
    require(
        lp.rowCount() == rows.size() && lp.columnCount() == columns.size(),
        "the count of rows or columns is wrong");
    LinearProgram.Outcome outcome = lp.solve(method, StopSignal.NEVER);
    switch (outcome) {
      case OPTIMAL -> requireOptimal(lp.values(), lp.duals());
      case INFEASIBLE ->
          require(
              lagrangian(lp.farkasRay(), 0) > 1e-9,
              "the ray "
                  + Arrays.toString(lp.farkasRay())
                  + " does not prove infeasibility"
                  + shown());
      case UNBOUNDED ->
          require(
              lagrangian(new double[rows.size()], 1) == Double.NEGATIVE_INFINITY,
              "a bounded program is called unbounded" + shown());
      default -> require(false, "the solve ended as " + outcome + shown());
    }
    return outcome;
  }

  private void requireOptimal(double[] values, double[] duals) {
    require(
        values.length == columns.size() && duals.length == rows.size(),
        "the values or the duals have the wrong length");
    double cost = 0;
    double[] activities = new double[rows.size()];
    for (int j = 0; j < values.length; j++) {
      require(
          within(values[j], columns.get(j).lower(), columns.get(j).upper()),
          "a value is outside its bounds");
      cost += costs.get(j) * values[j];
      for (int i = 0; i < activities.length; i++) {
        activities[i] += matrix.get(j).get(i) * values[j];
      }
    }
    for (int i = 0; i < activities.length; i++) {
      require(
          within(activities[i], rows.get(i).lower(), rows.get(i).upper()),
          "the values break row " + i);
    }
    require(
        near(lp.objective(), cost),
        "the objective is " + lp.objective() + ", but the values cost " + cost);
    double proven = lagrangian(duals, 1);
    require(
        near(proven, cost),
        "the duals " + Arrays.toString(duals) + " prove " + proven + ", not " + cost + shown());
  }

  /** The bound that row multipliers give on the costs times a weight. */
  private double lagrangian(double[] multipliers, double costWeight) {
    double bound = 0;
    for (int i = 0; i < rows.size(); i++) {
      bound += rows.get(i).least(multipliers[i]);
    }
    for (int j = 0; j < columns.size(); j++) {
      double reduced = costWeight * costs.get(j);
      for (int i = 0; i < rows.size(); i++) {
        reduced -= multipliers[i] * matrix.get(j).get(i);
      }
      bound += columns.get(j).least(reduced);
    }
    return bound;
  }

  private String shown() {
    return rows.size() * columns.size() > 100
        ? ""
        : "; costs " + costs + ", columns " + matrix + " in " + columns + ", rows in " + rows;
  }

  private static int[] support(double[] dense) {
    return IntStream.range(0, dense.length).filter(k -> dense[k] != 0).toArray();
  }

  private static void remove(List<?> list, int[] indices) {
    for (int k = indices.length - 1; k >= 0; k--) {
      list.remove(indices[k]);
    }
  }

  @Override
  public void close() {
    lp.close();
  }
}
