package org.packwright.api.run;

import java.util.List;
import java.util.Optional;
import org.packwright.api.model.Column;

/**
 * A master LP as plain data. Costs and duals are in the units that users see.
 *
 * @param items the classes still to be packed, merged ones included
 * @param rows the other rows: bin counts, side rows and cuts
 * @param columns the LP's columns: all with a positive value, then some with the least reduced
 *     costs
 * @param columnCount how many columns the LP has in all
 * @param added the columns that this round's pricing found, with value 0; none for a finished node
 */
public record NodeDetail(
    List<ItemRow> items, List<SideRow> rows, List<Bin> columns, int columnCount, List<Bin> added) {
  /**
   * A detail that may have its {@link #algebra}.
   *
   * @since 1.1
   */
  public NodeDetail(
      List<ItemRow> items,
      List<SideRow> rows,
      List<Bin> columns,
      int columnCount,
      List<Bin> added,
      Optional<MasterAlgebra> algebra) {
    this(
        items,
        algebra.isPresent() ? new NotedList<>(rows, algebra.get()) : List.copyOf(rows),
        columns,
        columnCount,
        added);
  }

  /**
   * The rest of the linear program; records of release 1.0 lack it. It does not count for equality.
   *
   * @since 1.1
   */
  public Optional<MasterAlgebra> algebra() {
    return NotedList.noteOf(rows, MasterAlgebra.class);
  }

  /** A class's row; {@code item} is its index in the node's problem. */
  public record ItemRow(int item, String name, long[] size, long demand, double dual) {}

  /** Another row, in words. */
  public record SideRow(String text, boolean cut, double activity, double dual) {}

  /**
   * A column, whose item indices match {@link ItemRow#item} and whose bin type is one of the
   * stage's problem.
   */
  public record Bin(Column column, double cost, double value, double reducedCost) {}
}
