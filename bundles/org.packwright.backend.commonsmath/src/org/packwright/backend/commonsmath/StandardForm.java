package org.packwright.backend.commonsmath;

import java.util.ArrayList;
import java.util.List;
import org.packwright.backend.commonsmath.StoredProgram.Line;

/** A program restated as: minimise c·x with Ax ≥ b and x ≥ 0. */
final class StandardForm {
  /** An original row or column, as it is or negated. */
  private record Signed(int index, int sign) {}

  private final List<Line> rows;
  private final List<Line> columns;
  private final double[] origins;
  private final List<Signed> variables = new ArrayList<>();
  private final List<Signed> sides = new ArrayList<>();

  /** The variables with an upper bound; each has a row after the sides. */
  private final List<Integer> capped = new ArrayList<>();

  StandardForm(List<Line> rows, List<Line> columns) {
    this.rows = rows;
    this.columns = columns;
    origins = new double[columns.size()];
    for (int j = 0; j < origins.length; j++) {
      Line column = columns.get(j);
      boolean below = Double.isFinite(column.lower);
      boolean above = Double.isFinite(column.upper);
      origins[j] = below ? column.lower : above ? column.upper : 0;
      if (below && above) {
        capped.add(variables.size());
      }
      if (below || !above) {
        variables.add(new Signed(j, 1));
      }
      if (!below) {
        variables.add(new Signed(j, -1));
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      if (Double.isFinite(rows.get(i).lower)) {
        sides.add(new Signed(i, 1));
      }
      if (Double.isFinite(rows.get(i).upper)) {
        sides.add(new Signed(i, -1));
      }
    }
  }

  int width() {
    return variables.size();
  }

  /** The rows, with a last one that says 0 ≥ 0 so that the dual has a variable. */
  int height() {
    return sides.size() + capped.size() + 1;
  }

  double[] costs() {
    return variables.stream().mapToDouble(v -> v.sign() * columns.get(v.index()).cost).toArray();
  }

  /** The columns of A. */
  double[][] matrix() {
    double[][] matrix = new double[width()][height()];
    for (int j = 0; j < matrix.length; j++) {
      Signed variable = variables.get(j);
      for (int i = 0; i < sides.size(); i++) {
        matrix[j][i] =
            variable.sign() * sides.get(i).sign() * entry(sides.get(i).index(), variable.index());
      }
    }
    for (int k = 0; k < capped.size(); k++) {
      matrix[capped.get(k)][sides.size() + k] = -1;
    }
    return matrix;
  }

  double[] demands() {
    double[] demands = new double[height()];
    for (int i = 0; i < sides.size(); i++) {
      Signed side = sides.get(i);
      Line row = rows.get(side.index());
      double rest = side.sign() > 0 ? row.lower : row.upper;
      for (int j = 0; j < origins.length; j++) {
        rest -= origins[j] == 0 ? 0 : origins[j] * entry(side.index(), j);
      }
      demands[i] = side.sign() * rest;
    }
    for (int k = 0; k < capped.size(); k++) {
      Line column = columns.get(variables.get(capped.get(k)).index());
      demands[sides.size() + k] = column.lower - column.upper;
    }
    return demands;
  }

  double[] originalValues(double[] standard) {
    return gathered(variables, standard, origins.clone());
  }

  double[] originalDuals(double[] standard) {
    return gathered(sides, standard, new double[rows.size()]);
  }

  private static double[] gathered(List<Signed> parts, double[] standard, double[] sums) {
    for (int k = 0; k < parts.size(); k++) {
      sums[parts.get(k).index()] += parts.get(k).sign() * standard[k];
    }
    return sums;
  }

  private double entry(int row, int column) {
    return columns.get(column).entries.getOrDefault(rows.get(row), 0.0);
  }
}
