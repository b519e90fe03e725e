package org.packwright.teaching.math;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.model.Column;
import org.packwright.api.run.Event;
import org.packwright.api.run.MasterAlgebra;
import org.packwright.api.run.NodeDetail;
import org.packwright.api.solve.Node;
import org.packwright.record.Figures;

/** The restricted master as a matrix, with the columns that enter and leave its solution. */
public final class MasterSheet {
  private static final int MOST_IDLE = 12;
  private static final int MOST_COLUMNS = 120;
  private static final int MOST_ROWS = 200;
  private static final int LONGEST_NAME = 26;

  /** With more columns than this, demands and duals stand in front, where they stay in sight. */
  private static final int NARROW = 8;

  private record Shown(MasterProgram.Variable variable, String symbol, int number, String mark) {}

  private final NodeMoment moment;
  private final MasterProgram program;
  private final Map<Column, Integer> numbers = new HashMap<>();
  private final Optional<Set<Column>> before;
  private final Optional<Set<Column>> after;

  private MasterSheet(NodeMoment moment, NodeDetail detail) {
    this.moment = moment;
    program = MasterProgram.of(detail);
    before = moment.masterOf(moment.index() - 1).map(MasterSheet::used);
    after = moment.masterOf(moment.index() + 1).map(MasterSheet::used);
    // A pattern keeps its number from round to round.
    Stream.concat(moment.rounds().stream().map(round -> round.detail().get()), Stream.of(detail))
        .flatMap(master -> Stream.concat(master.columns().stream(), master.added().stream()))
        .forEach(bin -> numbers.putIfAbsent(bin.column(), numbers.size() + 1));
  }

  public static MathSheet of(NodeMoment moment) {
    String title = "The master LP of " + moment.name();
    return moment
        .master()
        .map(detail -> new MathSheet(title, new MasterSheet(moment, detail).blocks(detail)))
        .orElseGet(() -> MathSheet.saying(title, moment.whyNoMaster()));
  }

  private static Set<Column> used(NodeDetail detail) {
    return detail.columns().stream()
        .filter(bin -> bin.value() > Node.TOLERANCE)
        .map(NodeDetail.Bin::column)
        .collect(Collectors.toSet());
  }

  private List<MathSheet.Block> blocks(NodeDetail detail) {
    List<Shown> columns = columns();
    List<MathSheet.Block> blocks = new ArrayList<>();
    blocks.add(matrix(columns));
    List<String> terms =
        program.variables().stream()
            .filter(variable -> variable.value() > Node.TOLERANCE)
            .map(variable -> Figures.of(variable.cost()) + " · " + Figures.of(variable.value()))
            .collect(Collectors.toList());
    if (program.constant() != 0) {
      terms.add(Figures.of(program.constant()));
    }
    if (Double.isFinite(moment.lpValue()) && program.complete()) {
      blocks.add(
          new MathSheet.Formula(
              "LP value",
              Notation.sum(terms)
                  + " = "
                  + Figures.beside(
                      moment.lpValue(),
                      moment.finish().map(Event.NodeFinished::bound).orElse(Double.NaN))));
    }
    blocks.add(
        new MathSheet.Paragraph(
            "The LP chooses how often to use each pattern λ, at the least cost that meets every row."
                + (columns.stream().allMatch(shown -> shown.mark().isEmpty())
                    ? ""
                    : " A pattern that enters was found by this round's pricing, and one that leaves has no value in the next round; entered and left compare with the round before.")));
    List<String> auxiliaries =
        columns.stream()
            .filter(shown -> shown.variable().column().isEmpty())
            .collect(
                Collectors.groupingBy(
                    shown -> shown.variable().name(),
                    LinkedHashMap::new,
                    Collectors.mapping(Shown::symbol, Collectors.toList())))
            .entrySet()
            .stream()
            .map(group ->
                Notation.listed(group.getValue(), MOST_IDLE)
                    + (group.getValue().size() > 1 ? " are each " : " is ")
                    + group.getKey())
            .toList();
    if (!auxiliaries.isEmpty()) {
      blocks.add(new MathSheet.Paragraph(Notation.listed(auxiliaries, MOST_IDLE) + "."));
    }
    remarks(detail, columns).forEach(remark -> blocks.add(new MathSheet.Paragraph(remark)));
    return blocks;
  }

  private List<String> remarks(NodeDetail detail, List<Shown> columns) {
    List<String> remarks = new ArrayList<>();
    long patterns =
        columns.stream()
            .filter(shown -> shown.variable().column().isPresent() && !shown.variable().fresh())
            .count();
    if (patterns < detail.columnCount() || program.rows().size() > MOST_ROWS) {
      remarks.add(
          "Shown are "
              + patterns
              + " of "
              + Figures.count(detail.columnCount(), "pattern")
              + " and "
              + Math.min(MOST_ROWS, program.rows().size())
              + " of "
              + Figures.count(program.rows().size(), "row")
              + ".");
    }
    if (detail.algebra().filter(MasterAlgebra::feasibilityPhase).isPresent()) {
      remarks.add(
          "The patterns so far cannot meet all rows, so for now only the artificials cost anything.");
    }
    if (!program.complete()) {
      remarks.add(
          "This record is of release 1.0, which kept only the items' rows and the patterns. The Duals tab lists the other rows.");
    }
    return remarks;
  }

  private List<Shown> columns() {
    List<Shown> chosen = new ArrayList<>();
    int idle = 0;
    int auxiliaries = 0;
    for (MasterProgram.Variable variable : program.variables()) {
      String mark = mark(variable);
      if (variable.value() > Node.TOLERANCE || !mark.isEmpty() || idle++ < MOST_IDLE) {
        Integer number = variable.column().map(numbers::get).orElse(null);
        chosen.add(
            number == null
                ? new Shown(
                    variable,
                    Notation.indexed("s", ++auxiliaries),
                    numbers.size() + auxiliaries,
                    mark)
                : new Shown(variable, Notation.indexed("λ", number), number, mark));
      }
    }
    Comparator<Shown> order = Comparator.comparingInt(Shown::number);
    return chosen.stream()
        .sorted(
            chosen.size() <= NARROW
                ? order
                : Comparator.comparingInt(MasterSheet::rank).thenComparing(order))
        .limit(MOST_COLUMNS)
        .toList();
  }

  /**
   * In a wide matrix, what changes comes first; a flood of new patterns must not hide the solution.
   */
  private static int rank(Shown shown) {
    return shown.variable().value() > Node.TOLERANCE
        ? (shown.mark().isEmpty() ? 1 : 0)
        : shown.mark().isEmpty() ? 3 : 2;
  }

  private String mark(MasterProgram.Variable variable) {
    Column column = variable.column().orElse(null);
    if (column == null || variable.fresh()) {
      return variable.fresh() ? "enters" : "";
    }
    boolean used = variable.value() > Node.TOLERANCE;
    if (used && after.filter(next -> !next.contains(column)).isPresent()) {
      return "leaves";
    }
    return before
        .filter(last -> last.contains(column) != used)
        .map(_ -> used ? "entered" : "left")
        .orElse("");
  }

  private MathSheet.Matrix matrix(List<Shown> columns) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(line("", "demand", "dual", columns, Shown::symbol));
    rows.add(line("cost", "", "", columns, shown -> Figures.of(shown.variable().cost())));
    for (int k = 0; k < Math.min(MOST_ROWS, program.rows().size()); k++) {
      int index = k;
      MasterProgram.Constraint row = program.rows().get(k);
      String name =
          row.name().length() > LONGEST_NAME
              ? row.name().substring(0, LONGEST_NAME - 1) + "…"
              : row.name();
      rows.add(
          line(
              name,
              limits(row),
              Figures.of(row.dual()),
              columns,
              shown ->
                  Optional.ofNullable(shown.variable().coefficients().get(index))
                      .map(Figures::of)
                      .orElse("")));
    }
    int foot = rows.size();
    rows.add(
        line(
            "value",
            "",
            "",
            columns,
            shown -> shown.variable().fresh() ? "" : Figures.of(shown.variable().value())));
    rows.add(
        line("reduced cost", "", "", columns, shown -> Figures.of(shown.variable().reducedCost())));
    Map<Integer, MathSheet.Ink> fills = new HashMap<>();
    for (int k = 0; k < columns.size(); k++) {
      if (!columns.get(k).mark().isEmpty()) {
        fills.put(
            k + (columns.size() <= NARROW ? 1 : 3),
            columns.get(k).mark().startsWith("enter")
                ? MathSheet.Ink.ENTERING
                : MathSheet.Ink.LEAVING);
      }
    }
    if (!fills.isEmpty()) {
      rows.add(line("", "", "", columns, Shown::mark));
    }
    return new MathSheet.Matrix(rows, Set.copyOf(List.of(1, 2, foot)), fills);
  }

  private static List<String> line(
      String name, String demand, String dual, List<Shown> columns, Function<Shown, String> cell) {
    List<String> cells = columns.stream().map(cell).collect(Collectors.toList());
    cells.addAll(columns.size() <= NARROW ? cells.size() : 0, List.of(demand, dual));
    cells.addFirst(name);
    return cells;
  }

  private static String limits(MasterProgram.Constraint row) {
    if (Double.isFinite(row.lower()) && Double.isFinite(row.upper())) {
      return row.lower() == row.upper()
          ? "= " + Figures.of(row.lower())
          : Figures.of(row.lower()) + " to " + Figures.of(row.upper());
    }
    return Double.isFinite(row.lower())
        ? "≥ " + Figures.of(row.lower())
        : "≤ " + Figures.of(row.upper());
  }
}
