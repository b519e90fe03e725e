package org.packwright.teaching.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.lp.LpColumn;
import org.packwright.api.lp.LpRow;
import org.packwright.api.model.Column;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.solve.Node;

/**
 * A master as rows and variables.
 *
 * @param complete false for a record of release 1.0 whose master has more than items and patterns
 */
record MasterProgram(
    List<Constraint> rows, List<Variable> variables, double constant, boolean complete) {

  record Constraint(String name, double lower, double upper, double dual) {
    /** The limit that a dual of this sign multiplies. */
    double limitFor(double price) {
      return price < 0 || Double.isInfinite(lower) ? upper : lower;
    }
  }

  /** A pattern, or with no column an auxiliary. It is fresh if this round's pricing found it. */
  record Variable(
      String name,
      Optional<Column> column,
      boolean fresh,
      double cost,
      double upper,
      double value,
      double reducedCost,
      SortedMap<Integer, Double> coefficients) {}

  static MasterProgram of(NodeDetail detail) {
    Optional<MasterAlgebra> algebra = detail.algebra();
    boolean exact = algebra.filter(MasterAlgebra::exactCover).isPresent();
    boolean free = algebra.filter(MasterAlgebra::feasibilityPhase).isPresent();
    List<Constraint> rows = new ArrayList<>();
    Map<Integer, Integer> rowOfItem = new HashMap<>();
    for (NodeDetail.ItemRow item : detail.items()) {
      rowOfItem.put(item.item(), rows.size());
      rows.add(
          new Constraint(
              item.name(),
              item.demand(),
              exact ? item.demand() : Double.POSITIVE_INFINITY,
              item.dual()));
    }
    List<Variable> variables = new ArrayList<>();
    for (NodeDetail.Bin bin :
        Stream.concat(detail.columns().stream(), detail.added().stream()).toList()) {
      Column column = bin.column();
      SortedMap<Integer, Double> coefficients = new TreeMap<>();
      for (int k = 0; k < column.size(); k++) {
        Integer row = rowOfItem.get(column.item(k));
        if (row != null) {
          coefficients.put(row, (double) column.count(k));
        }
      }
      variables.add(
          new Variable(
              "",
              Optional.of(column),
              variables.size() >= detail.columns().size(),
              free ? 0 : bin.cost(),
              Double.POSITIVE_INFINITY,
              bin.value(),
              bin.reducedCost(),
              coefficients));
    }
    algebra.ifPresent(known -> addAlgebra(detail, known, rows, variables));
    return new MasterProgram(
        rows,
        variables,
        algebra.filter(_ -> !free).map(MasterAlgebra::constant).orElse(0.0),
        algebra.isPresent() || (detail.rows().isEmpty() && patternsCover(rows, variables)));
  }

  private static void addAlgebra(
      NodeDetail detail, MasterAlgebra algebra, List<Constraint> rows, List<Variable> variables) {
    for (int side = 0; side < detail.rows().size(); side++) {
      LpRow row = algebra.sideRows().get(side);
      for (int k = 0; k < row.columns().length; k++) {
        variables.get(row.columns()[k]).coefficients().put(rows.size(), row.coefficients()[k]);
      }
      rows.add(
          new Constraint(
              detail.rows().get(side).text(),
              row.lower(),
              row.upper(),
              detail.rows().get(side).dual()));
    }
    for (MasterAlgebra.Auxiliary auxiliary : algebra.auxiliaries()) {
      LpColumn variable = auxiliary.variable();
      SortedMap<Integer, Double> coefficients = new TreeMap<>();
      double reducedCost = variable.cost();
      for (int k = 0; k < variable.rows().length; k++) {
        coefficients.put(variable.rows()[k], variable.coefficients()[k]);
        reducedCost -= variable.coefficients()[k] * rows.get(variable.rows()[k]).dual();
      }
      variables.add(
          new Variable(
              auxiliary.name(),
              Optional.empty(),
              false,
              variable.cost(),
              variable.upper(),
              auxiliary.value(),
              reducedCost,
              coefficients));
    }
  }

  private static boolean patternsCover(List<Constraint> rows, List<Variable> variables) {
    double[] covered = new double[rows.size()];
    variables.forEach(variable ->
        variable.coefficients().forEach((row, count) -> covered[row] += count * variable.value()));
    return IntStream.range(0, covered.length)
        .allMatch(row -> covered[row] >= rows.get(row).lower() - Node.TOLERANCE);
  }
}
