package org.packwright.ui.instance;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.ui.files.FileActions;
import org.packwright.ui.state.InstanceDocument;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Ui;

/** The open instance as a form and tables, with its variant's verdict. */
public final class InstanceView {
  private final InstanceDocument document;

  private final PageOrMessage holder;
  private final Note title;
  private final Note verdict;
  private final Composite body;
  private final List<Button> rowButtons;
  private final List<RowsEditor> editors = new ArrayList<>();
  private @Nullable Schema schema;
  private @Nullable FieldsForm form;
  private @Nullable CTabFolder tabs;

  @Inject
  public InstanceView(Composite parent, Workspace workspace, FileActions files) {

    document = workspace.instance;
    holder = new PageOrMessage(parent);
    title = new Note(holder.page(), Note.Tone.TITLE);
    verdict = new Note(holder.page(), Note.Tone.MUTED);
    body = Ui.fill(Ui.grid(holder.page(), 1));
    Composite buttons = Ui.flow(holder.page());
    rowButtons =
        List.of(
            Ui.button(buttons, "Add row", () -> editor().ifPresent(RowsEditor::add)),
            Ui.button(buttons, "Remove rows", () -> editor().ifPresent(RowsEditor::removeSelected)),
            Ui.button(buttons, "Paste rows…", () -> editor().ifPresent(RowsEditor::paste)));

    Ui.button(buttons, "Save", () -> files.saveInstance(false, () -> {}));
    document.changed.bind(holder.root(), this::refresh);
  }

  private Optional<RowsEditor> editor() {
    return tabs == null || tabs.getSelectionIndex() >= editors.size()
        ? Optional.empty()
        : Optional.of(editors.get(tabs.getSelectionIndex()));
  }

  private void enableRowButtons() {
    rowButtons.forEach(button -> button.setEnabled(editor().isPresent()));
  }

  private void refresh() {
    Instance instance = document.get().orElse(null);
    Variant variant = document.variant().orElse(null);
    if (instance == null || variant == null) {
      holder.showMessage(
          instance == null
              ? "No instance is open. The File menu opens, generates or starts one, and the Start view has examples."
              : "No installed variant solves the problem \"" + instance.variant() + "\".");
      return;
    }
    holder.showPage();
    if (!variant.schema().equals(schema)) {
      build(variant.schema());
    }
    title.set(instance.name() + (document.dirty() ? " (not saved)" : ""));
    document
        .fault()
        .ifPresentOrElse(
            fault -> verdict.set(Ui.capitalised(fault.message()), Note.Tone.WARNING),
            () ->
                verdict.set(
                    document.validating()
                        ? "Checking…"
                        : "A valid instance of "
                            + instance.variant()
                            + ". Double-click a cell to edit it.",
                    Note.Tone.MUTED));
    Objects.requireNonNull(form).show(instance.data());
    for (int k = 0; k < editors.size(); k++) {
      RowsEditor editor = editors.get(k);
      editor.refresh();
      Objects.requireNonNull(tabs)
          .getItem(k)
          .setText(Ui.tabText(editor.schema().label() + " (" + editor.size() + ")"));
    }
  }

  private void build(Schema built) {
    schema = built;
    Ui.clear(body);
    editors.clear();

    CTabFolder folder = Ui.tabs(body);
    for (Schema.Table table : built.tables()) {
      editors.add(new RowsEditor(folder, document, table, this::edit));
      Ui.tab(folder, table.label(), editors.getLast().control());
    }
    Composite settings = Ui.scrollingPage(folder);
    form = new FieldsForm(settings, built.fields(), this::edit);
    if (!built.fields().isEmpty()) {
      Ui.tab(folder, "Settings", settings.getParent());
    }
    folder.addListener(SWT.Selection, _ -> enableRowButtons());
    tabs = folder;
    enableRowButtons();
    body.requestLayout();
  }

  private void edit(UnaryOperator<Fields> change) {
    try {
      document.edit(change);
      document.changed.fire();

    } catch (InputException e) {
      verdict.set(Ui.capitalised(e.problem()) + ".", Note.Tone.WARNING);
    }
  }
}
