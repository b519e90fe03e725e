package org.packwright.ui.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.packwright.api.data.Fields;
import org.packwright.api.variant.Schema;
import org.packwright.ui.state.InstanceDocument;
import org.packwright.ui.widgets.DataTable;

/** One table of an instance, such as its items. */
final class RowsEditor {
  private final InstanceDocument document;
  private final Schema.Table schema;
  private final Predicate<UnaryOperator<Fields>> edit;
  private final DataTable<Integer> table;
  private final CellEditor cells;
  private List<Fields> rows = List.of();
  private int faultyRow = -1;
  private boolean ownEdit;

  /** Edits go through a function that says whether it took them. */
  RowsEditor(
      Composite parent,
      InstanceDocument document,
      Schema.Table schema,
      Predicate<UnaryOperator<Fields>> edit) {
    this.document = document;
    this.schema = schema;
    this.edit = edit;
    table =
        new DataTable<Integer>(parent)
            .text("Row", 3, row -> (row == faultyRow ? "! " : "") + (row + 1))
            .warnOf(row -> row == faultyRow);
    for (Schema.Field field : schema.columns()) {
      Function<Integer, String> cell = row -> FieldText.get(rows.get(row), field);
      switch (field.type()) {
        case NUMBER, WHOLE, NUMBERS ->
            table.number(field.label(), Math.max(5, field.label().length() / 2 + 1), cell);
        default -> table.text(field.label(), field.type() == Schema.Type.FLAG ? 5 : 8, cell);
      }
    }
    table.table().setLinesVisible(true);
    cells =
        new CellEditor(
            table.table(),
            schema.columns(),
            (row, field, text) ->
                change(list -> list.set(row, FieldText.set(list.get(row), field, text))));
    table
        .table()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.DEL) {
                removeSelected();
              } else if (event.keyCode == SWT.INSERT && event.stateMask == 0) {
                add();
              } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
                paste();
              }
            });
  }

  Table control() {
    return table.table();
  }

  Schema.Table schema() {
    return schema;
  }

  int size() {
    return rows.size();
  }

  void refresh() {
    List<Fields> now = rowsOf(document.get().orElseThrow().data());
    if (!ownEdit && !now.equals(rows)) {
      cells.close();
    }
    rows = now;
    faultyRow =
        document
            .fault()
            .filter(fault -> fault.table().equals(schema.key()))
            .map(InstanceDocument.Fault::row)
            .orElse(-1);
    table.setRows(IntStream.range(0, rows.size()).boxed().toList());
  }

  private List<Fields> rowsOf(Fields data) {
    return data.get(schema.key()) instanceof List<?> list
        ? list.stream().filter(Fields.class::isInstance).map(Fields.class::cast).toList()
        : List.of();
  }

  private boolean change(Consumer<List<Fields>> change) {
    boolean taken =
        edit.test(data -> {
          List<Fields> list = new ArrayList<>(rowsOf(data));
          change.accept(list);
          return data.with(schema.key(), list);
        });
    ownEdit = true;
    refresh();
    ownEdit = false;
    return taken;
  }

  void add() {
    cells.close();
    change(list -> list.add(Fields.EMPTY));
    cells.open(rows.size() - 1, 0);
  }

  void removeSelected() {
    cells.close();
    BitSet chosen = new BitSet();
    IntStream.of(control().getSelectionIndices()).forEach(chosen::set);
    change(list -> {
      List<Fields> kept =
          IntStream.range(0, list.size())
              .filter(row -> !chosen.get(row))
              .mapToObj(list::get)
              .toList();
      list.clear();
      list.addAll(kept);
    });
    control().deselectAll();
  }

  void paste() {
    PasteDialog.openOnClipboard(schema, pasted -> change(list -> list.addAll(pasted)));
  }
}
