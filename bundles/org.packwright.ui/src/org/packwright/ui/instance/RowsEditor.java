package org.packwright.ui.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Schema;
import org.packwright.ui.state.InstanceDocument;
import org.packwright.ui.widgets.DataTable;

/** One table of an instance, such as its items. */
final class RowsEditor {
  private final InstanceDocument document;
  private final Schema.Table schema;
  private final Consumer<UnaryOperator<Fields>> edit;
  private final DataTable<Integer> table;

  private List<Fields> rows = List.of();
  private int faultyRow = -1;
  private boolean ownEdit;

  RowsEditor(
      Composite parent,
      InstanceDocument document,
      Schema.Table schema,
      Consumer<UnaryOperator<Fields>> edit) {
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
      table.edit(
          new FieldEditing(
              table,
              field,
              cell::apply,
              (text, row) ->
                  change(list -> list.set(row, FieldText.set(list.get(row), field, text)))));
    }
    table.table().setLinesVisible(true);
    FieldEditing.enableFor(table.viewer());
    table
        .table()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.DEL) {
                removeSelected();
              } else if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
                openCell(control().getSelectionIndex());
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
    boolean reloaded = now.size() != rows.size() || (!ownEdit && !now.equals(rows));
    if (reloaded) {
      table.viewer().cancelEditing();
    }
    rows = now;
    faultyRow =
        document
            .fault()
            .filter(fault -> fault.table().equals(schema.key()))
            .map(InstanceDocument.Fault::row)
            .orElse(-1);
    List<Integer> indices = IntStream.range(0, rows.size()).boxed().toList();
    if (reloaded) {
      table.setRows(indices);
    } else {
      table.replaceRows(indices);
    }
  }

  private void openCell(int position) {
    if (position >= 0) {
      // Activating the view moves the focus, which would close the editor as it opens.
      control().setFocus();
      control().setSelection(position);
      table.viewer().replace(position, position);
      table.viewer().editElement(position, 1);
    }
  }

  private List<Fields> rowsOf(Fields data) {
    return data.get(schema.key()) instanceof List<?> list
        ? list.stream().filter(Fields.class::isInstance).map(Fields.class::cast).toList()
        : List.of();
  }

  private void change(Consumer<List<Fields>> change) {
    edit.accept(data -> {
      List<Fields> list = new ArrayList<>(rowsOf(data));
      change.accept(list);
      return data.with(schema.key(), list);
    });
    ownEdit = true;
    refresh();
    ownEdit = false;
  }

  void add() {
    table.viewer().applyEditorValue();
    change(list -> list.add(Fields.EMPTY));
    openCell(table.positionOf(row -> row == rows.size() - 1));
  }

  void removeSelected() {
    table.viewer().cancelEditing();
    BitSet chosen = new BitSet();
    table.allSelected().forEach(chosen::set);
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
    PasteDialog.openOnClipboard(
        schema,
        document.get().map(Instance::data).orElse(Fields.EMPTY),
        pasted -> change(list -> list.addAll(pasted)));
  }
}
