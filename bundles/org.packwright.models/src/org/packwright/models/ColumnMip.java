package org.packwright.models;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.service.component.annotations.Component;
import org.packwright.api.component.Descriptor;
import org.packwright.api.component.Kind;
import org.packwright.api.component.Parameter;
import org.packwright.api.lp.StopSignal;
import org.packwright.api.model.Column;
import org.packwright.api.model.Packing;
import org.packwright.api.model.PatternProblem;
import org.packwright.api.solve.Context;
import org.packwright.api.solve.Heuristic;
import org.packwright.api.solve.Node;

/** The set covering MIP over the columns that a node has generated. */
@Component
public final class ColumnMip implements Heuristic {
  private static final Parameter<Integer> NODES =
      Parameter.integer("nodes", 200, 1, Integer.MAX_VALUE, "The most nodes of each MIP.");
  private static final Parameter<Integer> COLUMNS =
      Parameter.integer(
          "columns",
          1500,
          1,
          Integer.MAX_VALUE,
          "The most columns beside the LP solution's; those of least reduced cost are taken.");
  private static final Parameter<Integer> INTERVAL =
      Parameter.integer(
          "interval",
          0,
          0,
          Integer.MAX_VALUE,
          "After the root, it runs at one in so many nodes of the tree; 0 keeps it to the root.");
  private static final Parameter<Double> SECONDS =
      Parameter.number(
          "seconds",
          0,
          0,
          1e9,
          "The most seconds for each MIP; 0 sets no limit. A run that meets it does not repeat exactly.");
  private static final Descriptor DESCRIPTOR =
      Descriptor.of("column-mip", "Solves the set covering MIP over the generated columns (Z_SC).")
          .citing("Baldi, Crainic, Perboli and Tadei (2011), The generalized bin packing problem")
          .with(NODES, COLUMNS, INTERVAL, SECONDS)
          .needing(Kind.MIP);

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Worker start(Context context) {
    int interval = context.settings().get(INTERVAL);
    double seconds = context.settings().get(SECONDS);
    AtomicLong visits = new AtomicLong();
    return Heuristic.atNodes(node -> {
      boolean due = node.depth() == 0 || (interval > 0 && visits.incrementAndGet() % interval == 0);
      if (due && node.feasible()) {
        solve(
            context,
            node.problem(),
            promising(context, node),
            context.settings().get(NODES),
            seconds > 0 ? context.within(seconds) : context);
      }
    });
  }

  /**
   * Offers the best packing of these columns, and returns a bound on their packings below the
   * cutoff.
   */
  static long solve(
      Context context, PatternProblem problem, Collection<Column> columns, long nodeLimit) {
    return solve(context, problem, columns, nodeLimit, context);
  }

  private static long solve(
      Context context,
      PatternProblem problem,
      Collection<Column> columns,
      long nodeLimit,
      StopSignal stop) {
    PackingMip mip = new PackingMip(problem);
    Map<Column, Integer> variables = new LinkedHashMap<>();
    for (Column column : columns) {
      variables.put(column, mip.addBins(column, mostUses(problem, column)));
    }
    return mip.solve(
        context,
        nodeLimit,
        stop,
        values -> {
          Map<Column, Long> bins = new LinkedHashMap<>();
          variables.forEach((column, variable) -> bins.put(column, Math.round(values[variable])));
          return new Packing(bins);
        });
  }

  /** A column whose reduced cost exceeds the gap is in no better packing of these columns. */
  private static Set<Column> promising(Context context, Node node) {
    double gap =
        context.cutoff() - 1.0 - node.value() + Node.TOLERANCE * (1 + Math.abs(node.value()));
    Set<Column> columns = new LinkedHashSet<>();
    node.solution().forEach(share -> columns.add(share.column()));
    node.columns().stream()
        .filter(column -> !columns.contains(column) && node.problem().admits(column))
        .map(column -> Map.entry(column, node.reducedCost(column)))
        .filter(priced -> priced.getValue() <= gap)
        .sorted(Map.Entry.comparingByValue())
        .limit(context.settings().get(COLUMNS))
        .toList()
        .forEach(priced -> columns.add(priced.getKey()));
    return columns;
  }

  /** Further uses would only add surplus, unless least counts call for more bins. */
  private static long mostUses(PatternProblem problem, Column column) {
    long most = problem.binType(column.binType()).least();
    for (int k = 0; k < column.size(); k++) {
      most = Math.max(most, Math.ceilDiv(problem.item(column.item(k)).count(), column.count(k)));
    }
    return most;
  }
}
