package org.packwright.ui.instance;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.packwright.api.variant.Schema;
import org.packwright.ui.widgets.Ui;

/** Edits a table's cells in place: double click, Enter or F2 opens one, and Tab moves on. */
final class CellEditor {
  /** Takes a cell's new text. */
  interface Commit {
    /** Returns whether the text was accepted. */
    boolean accept(int row, Schema.Field field, String text);
  }

  private final Table table;
  private final List<Schema.Field> fields;
  private final Commit commit;
  private final TableEditor editor;

  /** The table's first column numbers the rows; the fields follow. */
  CellEditor(Table table, List<Schema.Field> fields, Commit commit) {
    this.table = table;
    this.fields = fields;
    this.commit = commit;
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    table.addListener(
        SWT.MouseDoubleClick,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          for (int column = 0; item != null && column < fields.size(); column++) {
            if (item.getBounds(column + 1).contains(event.x, event.y)) {
              open(table.indexOf(item), column);
            }
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
            open(table.getSelectionIndex(), 0);
          }
        });
  }

  void open(int row, int column) {
    close();
    if (row < 0 || row >= table.getItemCount()) {
      return;
    }
    table.setSelection(row);
    TableItem item = table.getItem(row);
    Schema.Field field = fields.get(column);
    Control control = control(FieldText.choices(field), item.getText(column + 1));
    BooleanSupplier accepted = () -> commit.accept(row, field, textOf(control));
    if (control instanceof Combo) {
      control.addListener(SWT.Selection, _ -> commit.accept(row, field, textOf(control)));
    } else {
      control.addListener(
          SWT.FocusOut,
          _ -> {
            if (editor.getEditor() == control && accepted.getAsBoolean()) {
              close();
            }
          });
    }
    control.addListener(
        SWT.Traverse,
        event -> {
          int step =
              event.detail == SWT.TRAVERSE_TAB_NEXT
                  ? 1
                  : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
          if (event.detail == SWT.TRAVERSE_ESCAPE
              || ((step != 0 || event.detail == SWT.TRAVERSE_RETURN) && accepted.getAsBoolean())) {
            close();
            table.setFocus();
            if (step != 0) {
              open(
                  row + Math.floorDiv(column + step, fields.size()),
                  Math.floorMod(column + step, fields.size()));
            }
          }
          event.doit =
              event.detail != SWT.TRAVERSE_RETURN
                  && event.detail != SWT.TRAVERSE_ESCAPE
                  && step == 0
                  && event.doit;
        });
    editor.minimumHeight = control.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    editor.setEditor(control, item, column + 1);
    control.setFocus();
  }

  private Control control(List<String> choices, String value) {
    if (choices.isEmpty()) {
      Text text = new Text(table, SWT.BORDER);
      text.setText(value);
      text.selectAll();
      return text;
    }
    Combo combo = new Combo(table, SWT.READ_ONLY);
    Ui.offer(combo, choices, choices.indexOf(value));
    return combo;
  }

  /** Drops the open cell without taking its text. */
  void close() {
    Control control = editor.getEditor();
    editor.setEditor(null);
    if (control != null) {
      control.dispose();
    }
  }

  private static String textOf(Control control) {
    return control instanceof Text text ? text.getText() : ((Combo) control).getText();
  }
}
