package org.packwright.ui.instance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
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
import org.packwright.ui.state.Background;
import org.packwright.ui.state.Dialogs;
import org.packwright.ui.widgets.DataTable;
import org.packwright.ui.widgets.Ui;

/**
 * Adds cells copied from a spreadsheet to a table, once the user has said which column is which.
 */
final class PasteDialog extends Dialog {
  private static final int MOST_COLUMNS = 12;

  private final List<Schema.Field> fields;
  private final List<List<String>> cells;
  private final Consumer<List<Fields>> onDone;
  private final int[] fieldOfColumn;
  private boolean headed;

  private PasteDialog(Schema.Table table, List<List<String>> cells, Consumer<List<Fields>> onDone) {
    super(Dialogs.shell());
    this.cells = cells;
    this.onDone = onDone;
    fields = table.columns();
    fieldOfColumn = new int[cells.stream().mapToInt(List::size).max().orElse(0)];
    Arrays.setAll(
        fieldOfColumn,
        column -> column < cells.getFirst().size() ? fieldNamed(cells.getFirst().get(column)) : -1);
    // An item may well be called "part", but a row of headings holds no number.
    headed =
        IntStream.of(fieldOfColumn).anyMatch(field -> field >= 0)
            && cells.getFirst().stream().noneMatch(PasteDialog::isNumber);
    if (!headed) {
      int skipped =
          fields.getFirst().type() == Schema.Type.TEXT && isNumber(cells.getFirst().getFirst())
              ? 1
              : 0;
      Arrays.setAll(
          fieldOfColumn, column -> column + skipped < fields.size() ? column + skipped : -1);
    }
  }

  static void openOnClipboard(Schema.Table table, Consumer<List<Fields>> onDone) {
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
        new PasteDialog(table, cells, onDone).open();
      }
    } catch (IOException | UncheckedIOException e) {
      Dialogs.error("Nothing was pasted", Background.describe(e));
    }
  }

  private static boolean isNumber(String cell) {
    return cell.matches("[\\d.,]+");
  }

  private int fieldNamed(String heading) {
    String word = heading.replaceAll("[(\\[].*", "").strip().toLowerCase(Locale.ROOT);
    return IntStream.range(0, fields.size())
        .filter(k ->
            fields.get(k).key().equalsIgnoreCase(word)
                || fields.get(k).label().equalsIgnoreCase(word)
                || fields.get(k).aliases().contains(word))
        .findFirst()
        .orElse(-1);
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
    List<Fields> rows = new ArrayList<>();
    for (int line = headed ? 1 : 0; line < cells.size(); line++) {
      try {
        rows.add(row(cells.get(line)));
      } catch (InputException e) {
        MessageDialog.openError(
            getShell(), "Nothing was pasted", Ui.plain("Row " + (line + 1) + ": " + e.problem()));
        return;
      }
    }
    super.okPressed();
    onDone.accept(rows);
  }

  /** Several columns for one field are its dimensions. */
  private Fields row(List<String> texts) {
    Fields row = Fields.EMPTY;
    for (int k = 0; k < fields.size(); k++) {
      int field = k;
      row =
          FieldText.set(
              row,
              fields.get(k),
              IntStream.range(0, texts.size())
                  .filter(column -> fieldOfColumn[column] == field)
                  .mapToObj(texts::get)
                  .collect(Collectors.joining(" ")));
    }
    return row;
  }
}
