package org.packwright.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table over a list, which makes cells only for the rows in sight. Ctrl+C copies rows. */
public final class DataTable<T> {
  private static final int SCROLL_BAR_ROOM = 4;

  private final Table table;
  private final List<Function<T, String>> cells = new ArrayList<>();
  private final List<Integer> weights = new ArrayList<>();

  /** The least pixels for one unit of weight; a table that needs more room scrolls. */
  private int leastUnit;

  private Predicate<T> warned = _ -> false;
  private List<T> rows = List.of();

  public DataTable(Composite parent) {
    table = Ui.fill(new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI));
    Ui.giveRoom(table);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Resize, _ -> shareWidth());
    table.addListener(SWT.MouseHover, this::explain);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1
              && event.keyCode == 'c'
              && table.getSelectionCount() > 0) {
            Ui.copy(
                IntStream.of(table.getSelectionIndices())
                    .mapToObj(row -> String.join("\t", texts(row)))
                    .collect(Collectors.joining("\n")));
          }
        });
    Skin.style(table, _ -> table.clearAll());
  }

  /** A table of texts, whose columns share the width by the length of their contents. */
  public static DataTable<List<String>> of(
      Composite parent, List<String> headings, List<List<String>> rows) {
    DataTable<List<String>> table = new DataTable<>(parent);
    IntStream.range(0, headings.size())
        .forEach(column -> {
          Function<List<String>, String> cell = row -> column < row.size() ? row.get(column) : "";
          int longest = rows.stream().limit(100).map(cell).mapToInt(String::length).max().orElse(0);
          table.text(
              headings.get(column),
              Math.clamp(longest, Math.min(30, headings.get(column).length()), 30) + 4,
              cell);
        });
    table.setRows(rows);
    return table;
  }

  /** Adds a column of text, with its share of the width. */
  public DataTable<T> text(String title, int weight, Function<T, String> cell) {
    return column(title, weight, SWT.LEFT, cell);
  }

  /** Adds a column that is aligned to the right. */
  public DataTable<T> number(String title, int weight, Function<T, String> cell) {
    return column(title, weight, SWT.RIGHT, cell);
  }

  private DataTable<T> column(String title, int weight, int alignment, Function<T, String> cell) {
    new TableColumn(table, alignment).setText(Ui.plain(title));
    cells.add(cell);
    weights.add(weight);
    return this;
  }

  /** Lets a table from {@link #of} scroll sideways, so that no cell is cut off. */
  public DataTable<T> unclipped() {
    leastUnit = Ui.lineHeight(table) / 2;
    return this;
  }

  /** Shows some rows in the warning colour. */
  public DataTable<T> warnOf(Predicate<T> test) {
    warned = test;
    return this;
  }

  public DataTable<T> onSelect(Consumer<T> action) {
    table.addListener(SWT.Selection, _ -> selected().ifPresent(action));
    return this;
  }

  /** Shows rows; the list may grow afterwards. */
  public void setRows(List<T> newRows) {
    rows = newRows;
    table.setItemCount(rows.size());
    table.clearAll();
  }

  public Optional<T> selected() {
    int index = table.getSelectionIndex();
    return index < 0 || index >= rows.size() ? Optional.empty() : Optional.of(rows.get(index));
  }

  public Table table() {
    return table;
  }

  private String[] texts(int row) {
    return cells.stream()
        .map(cell -> cell.apply(rows.get(row)).replace('\n', ' '))
        .toArray(String[]::new);
  }

  private void fill(TableItem item, int row) {
    if (row < rows.size()) {
      item.setText(texts(row));
      if (warned.test(rows.get(row))) {
        item.setForeground(Theme.current().warning);
      }
    }
  }

  /** Gives the columns their shares of the table's width. */
  public void shareWidth() {
    int total = weights.stream().mapToInt(Integer::intValue).sum();
    int width = table.getClientArea().width - SCROLL_BAR_ROOM;
    for (int c = 0; c < weights.size() && width > 0; c++) {
      table
          .getColumn(c)
          .setWidth(Math.max(width * weights.get(c) / total, leastUnit * weights.get(c)));
    }
  }

  /** A cell that is cut off shows its whole text as a tooltip. */
  private void explain(org.eclipse.swt.widgets.Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    String tip = "";
    for (int c = 0; item != null && c < cells.size(); c++) {
      Rectangle cell = item.getBounds(c);
      if (cell.contains(event.x, event.y)
          && item.getText(c).length() * Ui.lineHeight(table) / 2 > cell.width) {
        tip = item.getText(c);
      }
    }
    table.setToolTipText(Ui.plain(tip));
  }
}
