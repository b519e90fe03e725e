package org.packwright.ui.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.packwright.api.data.Fields;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.io.ReadOption;
import org.packwright.record.Figures;
import org.packwright.ui.instance.FieldText;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.state.Workspace;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.Note;
import org.packwright.ui.widgets.Prose;
import org.packwright.ui.widgets.Ui;

/** Lets the user say how to read a table, and shows at once what comes of it. */
final class ImportDialog extends Dialog {
  private static final List<String> DECIMAL_MARKS = List.of("", "point", "comma");
  private static final int PREVIEW_ROWS = 200;

  private record Outcome(List<Instance> instances, List<String> notes) {}

  private final Workspace workspace;
  private final ImportSource source;
  private final Consumer<List<Instance>> onDone;
  private final List<Variant> variants;
  private final Map<String, String> options = new HashMap<>();
  private final Background reading = new Background();
  private List<Instance> instances = List.of();
  private Runnable reread = () -> {};

  ImportDialog(Workspace workspace, ImportSource source, Consumer<List<Instance>> onDone) {
    super(Dialogs.shell());
    this.workspace = workspace;
    this.source = source;
    this.onDone = onDone;
    variants = workspace.catalog.all(Variant.class);
    // What is still missing, such as the bins, can be entered in the editor.
    options.put(ReadOption.PARTIAL, "true");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import " + source.name());
    Composite page = Ui.page(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(940, 540).applyTo(page);
    SashForm halves = Ui.fill(new SashForm(page, SWT.HORIZONTAL));
    Composite form = Ui.scrollingPage(halves);
    Composite right = Ui.page(halves);
    halves.setWeights(44, 56);
    Note verdict = new Note(right, Note.Tone.PLAIN);
    Composite preview = Ui.fill(Ui.grid(right, 1));
    Prose raw = new Prose(right);
    Ui.high(raw.control(), 130).setFont(JFaceResources.getTextFont());
    Background.run(
        source::head,
        head -> {
          if (!right.isDisposed()) {
            raw.control().setText(head);
            Ui.show(raw.control(), !head.isEmpty());
          }
        },
        _ -> {});
    addGeneralOptions(form);
    reread = () -> read(verdict, preview);
    parent.getDisplay().asyncExec(reread);
    return page;
  }

  private void addGeneralOptions(Composite form) {
    Composite grid = Ui.grid(form, 2);
    Composite mapping = Ui.grid(form, 2);
    Ui.label(grid, "Problem");
    List<String> ids = variants.stream().map(variant -> variant.descriptor().id()).toList();
    Ui.offer(
        Ui.wide(
            Ui.choice(
                grid,
                index -> {
                  addMapping(mapping, variants.get(Math.max(0, index - 1)));
                  set(ReadOption.PROBLEM, index == 0 ? "" : ids.get(index - 1));
                })),
        Stream.concat(Stream.of("as the columns suggest"), ids.stream()).toList(),
        0);
    addField(grid, "Capacity", ReadOption.CAPACITY, "such as 6000, or 100,50");
    addField(grid, "Bins from", ReadOption.BINS, "a second file or sheet");
    addField(grid, "Sheet", ReadOption.SHEET, "of the items, in a workbook");
    addField(grid, "Leave out", ReadOption.IGNORE, "headings, with commas");
    Ui.label(grid, "Decimal mark");
    Ui.offer(
        Ui.wide(Ui.choice(grid, index -> set(ReadOption.DECIMAL, DECIMAL_MARKS.get(index)))),
        List.of("as the numbers suggest", "point", "comma"),
        0);
    addMapping(mapping, variants.getFirst());
  }

  private void addMapping(Composite grid, Variant variant) {
    Ui.clear(grid);
    options
        .keySet()
        .removeIf(name -> name.startsWith(ReadOption.COLUMN) || name.startsWith(ReadOption.VALUE));
    addHeading(grid, "Columns");
    variant
        .schema()
        .tables()
        .getFirst()
        .columns()
        .forEach(field ->
            addField(
                grid,
                field.label(),
                ReadOption.COLUMN + field.key(),
                "heading or number, if not recognised"));
    addHeading(grid, "Values");
    variant
        .schema()
        .fields()
        .forEach(field ->
            addField(
                grid,
                field.label(),
                ReadOption.VALUE + field.key(),
                String.join(", ", field.choices())));
    Ui.reflow(grid.getParent());
  }

  private static void addHeading(Composite grid, String text) {
    ((GridData) Note.of(grid, Note.Tone.STRONG, text).control().getLayoutData()).horizontalSpan = 2;
  }

  private void addField(Composite grid, String label, String option, String hint) {
    Ui.label(grid, label);
    Text field = Ui.wide(new Text(grid, SWT.BORDER));
    field.setMessage(hint);
    field.addListener(SWT.Modify, _ -> set(option, field.getText().strip()));
  }

  private void set(String option, String value) {
    options.compute(option, (_, _) -> value.isEmpty() ? null : value);
    reread.run();
  }

  private void read(Note verdict, Composite preview) {
    Map<String, String> given = Map.copyOf(options);
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    reading.latest(
        () -> {
          List<String> notes = new ArrayList<>();
          return new Outcome(source.read(workspace.importer, given, notes::add), notes);
        },
        outcome -> show(outcome, verdict, preview),
        message -> show(new Outcome(List.of(), List.of(message)), verdict, preview));
  }

  private void show(Outcome outcome, Note verdict, Composite preview) {
    if (preview.isDisposed()) {
      return;
    }
    instances = outcome.instances();
    getButton(IDialogConstants.OK_ID).setEnabled(!instances.isEmpty());
    Ui.clear(preview);
    String notes = String.join("\n", outcome.notes());
    verdict.set(
        notes + (notes.contains(" --") ? "\nThe fields on the left stand for these options." : ""),
        Note.Tone.WARNING);
    instances.stream()
        .findFirst()
        .ifPresent(instance ->
            workspace
                .catalog
                .find(Variant.class, instance.variant())
                .ifPresent(variant -> {
                  Schema.Table table = variant.schema().tables().getFirst();
                  List<Fields> rows =
                      instance.data().has(table.key())
                          ? instance.data().rows(table.key())
                          : List.of();
                  Note.of(
                      preview,
                      Note.Tone.STRONG,
                      "Read as "
                          + instance.variant()
                          + ", with "
                          + Figures.count(rows.size(), "row"));
                  DataTable.of(
                      preview,
                      table.columns().stream().map(Schema.Field::label).toList(),
                      rows.stream()
                          .limit(PREVIEW_ROWS)
                          .map(row ->
                              table.columns().stream()
                                  .map(field -> FieldText.get(row, field))
                                  .toList())
                          .toList());
                }));
    preview.requestLayout();
    preview.layout();
  }

  @Override
  protected void okPressed() {
    super.okPressed();
    onDone.accept(instances);
  }
}
