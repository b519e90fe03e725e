package org.packwright.ui.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.model.InfeasibleException;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.io.ReadOption;
import org.packwright.io.table.Given;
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

  /** What the table came to. With instances, the fault is empty or one that the editor can mend. */
  private record Outcome(List<Instance> instances, List<String> notes, String fault) {}

  private final Workspace workspace;
  private final ImportSource source;
  private final Consumer<List<Instance>> onDone;
  private final List<Variant> variants;
  private final Map<String, String> options = new HashMap<>();
  private final Background reading = new Background();
  private List<Instance> instances = List.of();
  private Runnable reread = () -> {};
  private Variant mapped;

  ImportDialog(Workspace workspace, ImportSource source, Consumer<List<Instance>> onDone) {
    super(Dialogs.shell());
    this.workspace = workspace;
    this.source = source;
    this.onDone = onDone;
    variants = workspace.catalog.all(Variant.class);
    mapped =
        variants.stream()
            .filter(variant -> variant.descriptor().id().equals("bin-packing"))
            .findFirst()
            .orElse(variants.getFirst());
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
    GridDataFactory.fillDefaults().grab(true, true).hint(1040, 600).applyTo(page);
    SashForm halves = Ui.fill(new SashForm(page, SWT.HORIZONTAL));
    Composite form = Ui.scrollingPage(halves);
    Composite right = Ui.page(halves);
    halves.setWeights(40, 60);
    Note verdict = new Note(right, Note.Tone.PLAIN);
    Prose remarks = new Prose(right);
    Ui.high(remarks.control(), 130);
    Composite preview = Ui.fill(Ui.grid(right, 1));
    Prose raw = new Prose(right);
    Ui.high(raw.control(), 100).setFont(JFaceResources.getTextFont());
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
    reread = () -> read(outcome -> show(outcome, verdict, remarks, preview));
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
                  addMapping(mapping, index == 0 ? mapped : variants.get(index - 1));
                  set(ReadOption.PROBLEM, index == 0 ? "" : ids.get(index - 1));
                })),
        Stream.concat(Stream.of("as the columns suggest"), ids.stream()).toList(),
        0);
    addField(grid, ReadOption.CAPACITY, "such as 6000, 8' or 100,50");
    addField(grid, ReadOption.BINS, "a second file or sheet");
    addField(grid, ReadOption.SHEET, "of the items, in a workbook");
    addField(grid, ReadOption.IGNORE, "headings, with commas");
    addField(grid, ReadOption.ENCODING, "if names look wrong");
    Ui.label(grid, "Decimal mark");
    Ui.offer(
        Ui.wide(Ui.choice(grid, index -> set(ReadOption.DECIMAL, DECIMAL_MARKS.get(index)))),
        List.of("as the numbers suggest", "point", "comma"),
        0);
    addMapping(mapping, mapped);
  }

  private void addMapping(Composite grid, Variant variant) {
    Ui.clear(grid);
    options
        .keySet()
        .removeIf(name -> name.startsWith(ReadOption.COLUMN) || name.startsWith(ReadOption.VALUE));
    mapped = variant;
    Schema schema = variant.schema();
    schema.tables().stream().limit(1).forEach(table -> addColumns(grid, schema, table));
    addHeading(grid, "Values");
    for (Schema.Field field : Given.valuesOf(schema)) {
      String option = ReadOption.VALUE + field.key();
      if (field.choices().isEmpty()) {
        addField(grid, field.label(), option, "");
      } else {
        List<String> words = Stream.concat(Stream.of(""), field.choices().stream()).toList();
        Ui.label(grid, field.label());
        Ui.offer(Ui.wide(Ui.choice(grid, index -> set(option, words.get(index)))), words, 0);
      }
    }
    schema.tables().stream().skip(1).forEach(table -> addColumns(grid, schema, table));
    Ui.reflow(grid.getParent());
  }

  private void addColumns(Composite grid, Schema schema, Schema.Table table) {
    addHeading(grid, "Columns of the " + table.label().toLowerCase(Locale.ROOT));
    for (Schema.Field field : table.columns()) {
      addField(
          grid,
          ImportMessages.label(schema, table, field),
          ReadOption.COLUMN + table.key() + "." + field.key(),
          "heading or number");
    }
  }

  private void addField(Composite grid, String option, String hint) {
    addField(grid, ImportMessages.FIELDS.getOrDefault(option, option), option, hint);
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

  private void read(Consumer<Outcome> show) {
    Map<String, String> given = Map.copyOf(options);
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    reading.latest(
        () -> {
          List<String> notes = new ArrayList<>();
          List<Instance> read = source.read(workspace.importer, given, notes::add);
          return new Outcome(read, notes, faultOf(read.getFirst()));
        },
        show,
        message -> show.accept(new Outcome(List.of(), List.of(), message)));
  }

  private String faultOf(Instance instance) {
    Optional<Variant> variant = workspace.catalog.find(Variant.class, instance.variant());
    boolean lacksBins =
        variant.stream()
            .flatMap(each -> each.schema().tables().stream().skip(1))
            .anyMatch(table -> !instance.data().has(table.key()));
    try {
      variant.ifPresent(each -> each.formulate(instance));
      return "";
    } catch (InputException e) {
      return lacksBins
          ? "there are no bins yet; give --capacity or --bins, or add them after the import"
          : String.valueOf(e.getMessage());
    } catch (InfeasibleException e) {
      return "this has no plan, since " + e.getMessage();
    }
  }

  private void show(Outcome outcome, Note verdict, Prose remarks, Composite preview) {
    if (preview.isDisposed()) {
      return;
    }
    instances = outcome.instances();
    getButton(IDialogConstants.OK_ID).setEnabled(!instances.isEmpty());
    Ui.clear(preview);
    Optional<Variant> variant =
        instances.stream()
            .findFirst()
            .flatMap(instance -> workspace.catalog.find(Variant.class, instance.variant()));
    ImportMessages messages = new ImportMessages(source.name(), variant.orElse(mapped).schema());
    verdict.set(
        outcome.fault().isEmpty() ? "" : messages.reword(outcome.fault()), Note.Tone.WARNING);
    remarks
        .control()
        .setText(outcome.notes().stream().map(messages::reword).collect(Collectors.joining("\n")));
    Ui.show(remarks.control(), !outcome.notes().isEmpty());
    variant.ifPresent(each ->
        each.schema().tables().forEach(table -> showTable(preview, instances.getFirst(), table)));
    preview.requestLayout();
    preview.layout();
  }

  /** Shows the columns that hold anything. */
  private static void showTable(Composite preview, Instance instance, Schema.Table table) {
    if (!instance.data().has(table.key())) {
      return;
    }
    List<Fields> rows = instance.data().rows(table.key());
    List<Schema.Field> columns =
        table.columns().stream()
            .filter(
                field -> field.required() || rows.stream().anyMatch(row -> row.has(field.key())))
            .toList();
    String unit = instance.data().text("unit", "");
    Note.of(
        preview,
        Note.Tone.STRONG,
        "%s of %s: %s%s"
            .formatted(
                table.label(),
                instance.variant(),
                Figures.count(rows.size(), "row"),
                unit.isEmpty() ? "" : ", lengths in " + unit.replaceFirst("^(ft-)?in$", "inches")));
    DataTable.of(
        preview,
        columns.stream().map(Schema.Field::label).toList(),
        rows.stream()
            .limit(PREVIEW_ROWS)
            .map(row -> columns.stream().map(field -> FieldText.get(row, field)).toList())
            .toList());
  }

  @Override
  protected void okPressed() {
    super.okPressed();
    onDone.accept(instances);
  }
}
