package org.packwright.backend.commonsmath;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.packwright.api.lp.Basis;
import org.packwright.api.lp.LinearProgram.Method;
import org.packwright.api.lp.LinearProgram.Outcome;
import org.packwright.api.lp.StopSignal;
import org.packwright.backend.natives.lp.Batch;
import org.packwright.backend.natives.lp.Simplex;

/** Keeps a program between solves, each of which starts from nothing. */
final class StoredProgram implements Simplex {
  /** A row or a column. Only columns have a cost and entries. */
  static final class Line {
    final Map<Line, Double> entries = new HashMap<>();
    double lower;
    double upper;
    double cost;

    void bound(double least, double most) {
      lower = least;
      upper = most;
    }
  }

  private final List<Line> rows = new ArrayList<>();
  private final List<Line> columns = new ArrayList<>();
  private double[] values = {};
  private double[] duals = {};
  private long iterations;

  @Override
  public void addRows(Batch added) {
    for (int i = 0; i < added.size(); i++) {
      Line row = append(rows, added, i);
      for (int k = added.starts()[i]; k < added.starts()[i + 1]; k++) {
        columns.get(added.indices()[k]).entries.put(row, added.values()[k]);
      }
    }
  }

  @Override
  public void addColumns(Batch added, double[] costs) {
    for (int j = 0; j < added.size(); j++) {
      Line column = append(columns, added, j);
      column.cost = costs[j];
      for (int k = added.starts()[j]; k < added.starts()[j + 1]; k++) {
        column.entries.put(rows.get(added.indices()[k]), added.values()[k]);
      }
    }
  }

  private static Line append(List<Line> lines, Batch batch, int position) {
    lines.add(new Line());
    lines.getLast().bound(batch.lower()[position], batch.upper()[position]);
    return lines.getLast();
  }

  @Override
  public void deleteRows(int[] deleted) {
    for (int k = deleted.length - 1; k >= 0; k--) {
      Line row = rows.remove(deleted[k]);
      columns.forEach(column -> column.entries.remove(row));
    }
  }

  @Override
  public void deleteColumns(int[] deleted) {
    for (int k = deleted.length - 1; k >= 0; k--) {
      columns.remove(deleted[k]);
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    rows.get(row).bound(lower, upper);
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    columns.get(column).bound(lower, upper);
  }

  @Override
  public void setCosts(double[] costs) {
    for (int j = 0; j < costs.length; j++) {
      columns.get(j).cost = costs[j];
    }
  }

  @Override
  public Outcome solve(Method method, StopSignal stop) {
    iterations = 0;
    StandardForm form = new StandardForm(rows, columns);
    if (!TableauPair.fits(form)) {
      return Outcome.FAILED;
    }
    TableauPair pair = new TableauPair(form, stop);
    Outcome outcome = pair.solve();
    iterations = pair.iterations();
    if (outcome == Outcome.OPTIMAL) {
      values = form.originalValues(pair.primal());
      duals = form.originalDuals(pair.dual());
    }
    return outcome;
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public double[] duals() {
    return duals;
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public Optional<Basis> basis() {
    return Optional.empty();
  }

  @Override
  public void setBasis(Basis basis) {
    // Commons Math cannot start from a basis.
  }

  @Override
  public void close() {
    rows.clear();
    columns.clear();
  }
}
