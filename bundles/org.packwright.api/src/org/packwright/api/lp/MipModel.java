package org.packwright.api.lp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A mixed-integer program, built up and then handed to a back end. */
public final class MipModel {
  /** A variable with its cost and bounds. */
  public record Variable(double cost, double lower, double upper, boolean integer) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<LpRow> rows = new ArrayList<>();

  /** Adds an integer variable and returns its index. */
  public int addInteger(double cost, double lower, double upper) {
    variables.add(new Variable(cost, lower, upper, true));
    return variables.size() - 1;
  }

  /** Adds a continuous variable and returns its index. */
  public int addContinuous(double cost, double lower, double upper) {
    variables.add(new Variable(cost, lower, upper, false));
    return variables.size() - 1;
  }

  /** Adds a row from coefficients by variable index. */
  public void addRow(double lower, double upper, Map<Integer, ? extends Number> coefficients) {
    int[] columns = coefficients.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    rows.add(
        new LpRow(
            lower,
            upper,
            columns,
            IntStream.of(columns)
                .mapToDouble(c -> Objects.requireNonNull(coefficients.get(c)).doubleValue())
                .toArray()));
  }

  /** Adds a row. */
  public void addRow(LpRow row) {
    rows.add(row);
  }

  /** The variables so far. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** The rows so far. */
  public List<LpRow> rows() {
    return Collections.unmodifiableList(rows);
  }
}
