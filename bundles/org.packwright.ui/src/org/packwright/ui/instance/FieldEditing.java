package org.packwright.ui.instance;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.packwright.api.variant.Schema;
import org.packwright.ui.widgets.DataTable;

/** Edits one field of an instance's rows in place. */
final class FieldEditing extends EditingSupport {
  private final DataTable<Integer> table;
  private final List<String> choices;
  private final IntFunction<String> textOf;
  private final ObjIntConsumer<String> commit;
  private final CellEditor editor;

  /**
   * The table's rows are indices into the instance's, and so are the numbers that the functions
   * take.
   */
  FieldEditing(
      DataTable<Integer> table,
      Schema.Field field,
      IntFunction<String> textOf,
      ObjIntConsumer<String> commit) {
    super(table.viewer());
    this.table = table;
    this.textOf = textOf;
    this.commit = commit;
    choices = FieldText.choices(field);
    editor =
        choices.isEmpty()
            ? new TextCellEditor(table.table())
            : new ComboBoxCellEditor(table.table(), choices.toArray(String[]::new), SWT.READ_ONLY);
  }

  /** A double click opens a cell, and Tab moves on to the next. */
  static void enableFor(TableViewer viewer) {
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer) {
          @Override
          protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
                && event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED;
          }
        },
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
  }

  @Override
  protected CellEditor getCellEditor(Object position) {
    return editor;
  }

  @Override
  protected boolean canEdit(Object position) {
    return true;
  }

  @Override
  protected Object getValue(Object position) {
    String text = table.at((Integer) position).map(textOf::apply).orElse("");
    return choices.isEmpty() ? text : (Object) choices.indexOf(text);
  }

  @Override
  protected void setValue(Object position, Object value) {
    if (!value.equals(getValue(position)) && !value.equals(-1)) {
      table
          .at((Integer) position)
          .ifPresent(row ->
              commit.accept(
                  value instanceof Integer index ? choices.get(index) : value.toString(), row));
    }
  }
}
