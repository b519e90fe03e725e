package org.packwright.teaching.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.api.data.InputException;
import org.packwright.api.run.NodeDetail;

/** A master in the LP format that CPLEX, Gurobi, HiGHS and SCIP read. */
public final class LpFile {
  private static final int TERMS_IN_A_LINE = 8;

  private LpFile() {}

  /**
   * The kept columns hold the master's solution, so the file has the master's optimum.
   *
   * @throws InputException if the master was not kept, or not in full
   */
  public static String of(NodeMoment moment) {
    NodeDetail detail = moment.master().orElseThrow(() -> new InputException(moment.whyNoMaster()));
    MasterProgram program = MasterProgram.of(detail);
    if (!program.complete()) {
      throw new InputException(
          "This record is of release 1.0, which did not keep all of this master's rows and variables. Solve its instance again.");
    }
    List<MasterProgram.Variable> variables =
        program.variables().stream().filter(variable -> !variable.fresh()).toList();
    StringBuilder out =
        new StringBuilder(
            comment(
                "The master LP of "
                    + moment.name()
                    + ", with "
                    + detail.columns().size()
                    + " of its "
                    + detail.columnCount()
                    + " patterns"));
    List<String> costs = new ArrayList<>();
    List<List<String>> rows =
        program.rows().stream().<List<String>>map(_ -> new ArrayList<>()).toList();
    StringBuilder bounds = new StringBuilder();
    for (MasterProgram.Variable variable : variables) {
      String name = "x" + (costs.size() + 1);
      out.append(
          comment(
              name
                  + ": "
                  + variable
                      .column()
                      .map(column -> Notation.pattern(column, detail.items()))
                      .orElse(variable.name())));
      costs.add(term(variable.cost(), name));
      variable
          .coefficients()
          .forEach((row, coefficient) -> rows.get(row).add(term(coefficient, name)));
      if (Double.isFinite(variable.upper())) {
        bounds
            .append(" ")
            .append(name)
            .append(" <= ")
            .append(number(variable.upper()))
            .append('\n');
      }
    }
    if (program.constant() != 0) {
      // Not every reader takes a constant in the objective.
      costs.add(term(program.constant(), "one"));
      bounds.append(" one = 1\n");
    }
    out.append("Minimize\n cost:").append(wrapped(costs)).append("\nSubject To\n");
    for (int k = 0; k < rows.size(); k++) {
      out.append(constraint("r" + (k + 1), program.rows().get(k), wrapped(rows.get(k))));
    }
    return out.append("Bounds\n").append(bounds).append("End\n").toString();
  }

  private static String constraint(String name, MasterProgram.Constraint row, String sum) {
    if (row.lower() == row.upper()) {
      return comment(row.name()) + " " + name + ":" + sum + " = " + number(row.lower()) + "\n";
    }
    return comment(row.name())
        + (Double.isFinite(row.lower())
            ? " " + name + ":" + sum + " >= " + number(row.lower()) + "\n"
            : "")
        + (Double.isFinite(row.upper())
            ? " " + name + "_most:" + sum + " <= " + number(row.upper()) + "\n"
            : "");
  }

  private static String wrapped(List<String> terms) {
    return terms.isEmpty()
        ? " 0 x1"
        : IntStream.range(0, terms.size())
            .mapToObj(k -> (k > 0 && k % TERMS_IN_A_LINE == 0 ? "\n  " : "") + terms.get(k))
            .collect(Collectors.joining());
  }

  private static String term(double coefficient, String variable) {
    return (coefficient < 0 ? " - " : " + ") + number(Math.abs(coefficient)) + " " + variable;
  }

  private static String number(double value) {
    return new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
  }

  private static String comment(String text) {
    return "\\ " + text.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]", " ") + "\n";
  }
}
