package org.packwright.ui.files;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.packwright.api.data.Instance;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.Ui;

/** Asks which of a file's instances to open. */
final class InstanceChoice extends Dialog {
  private final List<Instance> instances;
  private final Consumer<Instance> onChosen;
  private Instance chosen;

  InstanceChoice(List<Instance> instances, Consumer<Instance> onChosen) {
    super(Dialogs.shell());
    this.instances = instances;
    this.onChosen = onChosen;
    chosen = instances.getFirst();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("The file holds " + instances.size() + " instances");
    Composite page = Ui.page(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 340).applyTo(page);
    DataTable<Instance> table =
        new DataTable<Instance>(page)
            .text("Instance", 1, Instance::name)
            .onSelect(instance -> chosen = instance);
    table.setRows(instances);
    table.table().setSelection(0);
    table.table().addListener(SWT.DefaultSelection, _ -> okPressed());
    return page;
  }

  @Override
  protected void okPressed() {
    super.okPressed();
    onChosen.accept(chosen);
  }
}
