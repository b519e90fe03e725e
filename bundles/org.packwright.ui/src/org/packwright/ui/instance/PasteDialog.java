package org.packwright.ui.instance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Schema;
import org.packwright.io.table.PastedTable;
import org.packwright.ui.files.ImportMessages;
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.Ui;

/**
 * Adds cells copied from a spreadsheet to a table, once the user has said which column is which.
 */
final class PasteDialog extends Dialog {
  private static final int MOST_COLUMNS = 12;
  private static final Pattern LINE = Pattern.compile("\\bline (\\d{1,9})");

  private final Schema.Table schema;
  private final Fields instance;
  private final List<Schema.Field> fields;
  private final List<List<String>> cells;
  private final Consumer<List<Fields>> onDone;
  private final int[] fieldOfColumn;
  private boolean headed;

  private PasteDialog(
      Schema.Table table,
      Fields instance,
      List<List<String>> cells,
      Consumer<List<Fields>> onDone) {
    super(Dialogs.shell());
    this.cells = cells;
    this.onDone = onDone;
    this.instance = instance;
    schema = table;
    fields = table.columns();
    fieldOfColumn = PastedTable.fieldsNamed(table, cells);
    headed = IntStream.of(fieldOfColumn).anyMatch(field -> field >= 0);
    if (!headed) {
      int skipped =
          fields.getFirst().type() == Schema.Type.TEXT && isNumber(cells.getFirst().getFirst())
              ? 1
              : 0;
      Arrays.setAll(
          fieldOfColumn, column -> column + skipped < fields.size() ? column + skipped : -1);
    }
  }

  static void openOnClipboard(Schema.Table table, Fields instance, Consumer<List<Fields>> onDone) {
    try (CSVParser parser =
        CSVParser.parse(
            Ui.pasted(), CSVFormat.TDF.builder().setLenientEof(true).setTrailingData(true).get())) {
      List<List<String>> cells =
          parser.stream()
              .map(CSVRecord::toList)
              .filter(row -> !String.join("", row).isBlank())
              .toList();
      if (cells.isEmpty() || cells.stream().anyMatch(row -> row.size() > MOST_COLUMNS)) {
        Dialogs.error(
            "Nothing was pasted",
            "Copy rows of up to " + MOST_COLUMNS + " cells in a spreadsheet first.");
      } else {
        new PasteDialog(table, instance, cells, onDone).open();
      }
    } catch (IOException | UncheckedIOException e) {
      Dialogs.error("Nothing was pasted", Background.describe(e));
    }
  }

  private static boolean isNumber(String cell) {
    return cell.matches("[\\d.,][\\d.,'\"/ -]*");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Paste rows");
    Composite page = Ui.page(parent);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Math.max(560, 100 * fieldOfColumn.length), 360)
        .applyTo(page);
    Ui.check(page, "The first row holds headings", on -> headed = on).setSelection(headed);
    Composite choices = Ui.grid(page, fieldOfColumn.length);
    List<String> names =
        Stream.concat(Stream.of("leave out"), fields.stream().map(Schema.Field::label)).toList();
    DataTable<List<String>> table = new DataTable<>(page);
    IntStream.range(0, fieldOfColumn.length)
        .forEach(column -> {
          Ui.offer(
              Ui.wide(Ui.choice(choices, index -> fieldOfColumn[column] = index - 1)),
              names,
              fieldOfColumn[column] + 1);
          table.text(
              "Column " + (column + 1), 1, row -> column < row.size() ? row.get(column) : "");
        });
    table.setRows(cells);
    return page;
  }

  @Override
  protected void okPressed() {
    ImportMessages messages =
        new ImportMessages("pasted cells", new Schema(List.of(), List.of(schema)));
    List<List<String>> table = new ArrayList<>(cells);
    if (!headed) {
      table.addFirst(
          IntStream.of(fieldOfColumn)
              .mapToObj(field -> field < 0 ? "other" : fields.get(field).label())
              .toList());
    }
    List<String> remarks = new ArrayList<>();
    List<Fields> rows;
    try {
      rows = PastedTable.read(schema, table, fieldOfColumn, instance, remarks::add);
    } catch (InputException e) {
      MessageDialog.openError(
          getShell(),
          "Nothing was pasted",
          Ui.plain(messages.reword(renumbered(String.valueOf(e.getMessage())))));
      return;
    }
    String told =
        remarks.stream()
            .map(this::renumbered)
            .map(messages::reword)
            .collect(Collectors.joining("\n"));
    if (told.isEmpty()
        || MessageDialog.openConfirm(getShell(), "Paste these rows?", Ui.plain(told))) {
      super.okPressed();
      onDone.accept(rows);
    }
  }

  /** A message with its rows counted without the headings that were put above them. */
  private String renumbered(String message) {
    return headed
        ? message
        : LINE.matcher(message)
            .replaceAll(line -> "line " + Math.max(1, Integer.parseInt(line.group(1)) - 1));
  }
}
