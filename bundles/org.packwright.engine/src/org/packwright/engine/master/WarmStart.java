package org.packwright.engine.master;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.api.lp.Basis;
import org.packwright.api.model.Column;

/**
 * What a solved master hands down: its columns, its basis and the artificials' weight that it came
 * to need.
 */
public final class WarmStart {
  final MasterRows rows;
  final AuxiliaryVariables auxiliaries;
  final List<Column> columns;
  final @Nullable Basis basis;
  final double artificialWeight;

  WarmStart(
      MasterRows rows,
      AuxiliaryVariables auxiliaries,
      List<Column> columns,
      @Nullable Basis basis,
      double artificialWeight) {
    this.rows = rows;
    this.auxiliaries = auxiliaries;
    this.columns = columns;
    this.basis = basis;
    this.artificialWeight = artificialWeight;
  }

  boolean isBasic(int column) {
    return basis != null && basis.columns()[auxiliaries.count() + column] == Basis.Status.BASIC;
  }

  /** The basic columns alone, for nodes that may wait long among many. */
  public WarmStart compact() {
    if (basis == null) {
      return this;
    }
    List<Column> basic =
        IntStream.range(0, columns.size()).filter(this::isBasic).mapToObj(columns::get).toList();
    Basis.Status[] status = Arrays.copyOf(basis.columns(), auxiliaries.count() + basic.size());
    Arrays.fill(status, auxiliaries.count(), status.length, Basis.Status.BASIC);
    return new WarmStart(
        rows, auxiliaries, basic, new Basis(status, basis.rows()), artificialWeight);
  }
}
