package org.packwright.ui.widgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;

/**
 * A table viewer over a list, which makes cells only for the rows in sight. A click on a heading
 * sorts, and Ctrl+C or the context menu copies. The viewer's elements are the rows' positions on
 * screen.
 */
public final class DataTable<T> {
  private static final int SCROLL_BAR_ROOM = 4;
  private static final int MEASURED_ROWS = 40;

  /**
   * In lines' heights. Only a column wider than this is ever cut short; its tooltip has the rest.
   */
  private static final int WIDE_COLUMN = 13;

  private static final Pattern LEADING_NUMBER = Pattern.compile("[−-]?\\d[\\d,]*(\\.\\d+)?");

  private final TableViewer viewer;
  private final Table table;
  private final List<Function<T, String>> cells = new ArrayList<>();
  private final List<TableViewerColumn> columns = new ArrayList<>();
  private final List<Integer> weights = new ArrayList<>();
  private Predicate<T> warned = _ -> false;
  private List<T> rows = List.of();

  /** The index in the list of the row at each position; empty while the table is not sorted. */
  private int[] order = {};

  public DataTable(Composite parent) {
    viewer =
        new TableViewer(
            parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    table = Ui.fill(viewer.getTable());
    Ui.giveRoom(table);
    table.setHeaderVisible(true);
    // A scroll bar that hides itself would leave further columns unsuspected.
    table.setScrollbarsMode(SWT.NONE);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(
        (ILazyContentProvider) position -> viewer.replace(position, position));
    viewer.setInput(this);
    ColumnViewerToolTipSupport.enableFor(viewer);
    table.addListener(SWT.Resize, _ -> shareWidth());
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy(IntStream.of(table.getSelectionIndices()), false);
          } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
            table.selectAll();
          }
        });
    table.setMenu(new Menu(table));
    addMenuItem(
        "&Copy the selected rows", () -> copy(IntStream.of(table.getSelectionIndices()), false));
    addMenuItem("Copy the &table", () -> copy(IntStream.range(0, rows.size()), true));
    // The CSS engine would make an item for every row, however many there are.
    Ui.withoutCss(table);
    Theme.follow(
        table,
        theme -> {
          table.setBackground(theme.surface);
          table.setForeground(theme.text);
          table.setHeaderBackground(theme.chrome);
          table.setHeaderForeground(theme.text);
          replaceRows(rows);
        });
  }

  /** A table of texts. */
  public static DataTable<List<String>> of(
      Composite parent, List<String> headings, List<List<String>> rows) {
    DataTable<List<String>> table = new DataTable<>(parent);
    IntStream.range(0, headings.size())
        .forEach(column ->
            table.text(headings.get(column), 1, row -> column < row.size() ? row.get(column) : ""));
    table.setRows(rows);
    return table;
  }

  /** Adds a column of text, with its share of the spare width. */
  public DataTable<T> text(String title, int weight, Function<T, String> cell) {
    return column(title, weight, SWT.LEFT, cell);
  }

  /** Adds a column that is aligned to the right. */
  public DataTable<T> number(String title, int weight, Function<T, String> cell) {
    return column(title, weight, SWT.RIGHT, cell);
  }

  private DataTable<T> column(String title, int weight, int alignment, Function<T, String> cell) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(Ui.plain(title));
    column.getColumn().addListener(SWT.Selection, _ -> sortBy(column.getColumn()));
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object position) {
            return at((Integer) position).map(cell).orElse("").replace('\n', ' ');
          }

          @Override
          public @Nullable Color getForeground(Object position) {
            return at((Integer) position).filter(warned).isPresent()
                ? Theme.current().warning
                : null;
          }

          @Override
          public @Nullable String getToolTipText(Object position) {
            String text = getText(position);
            return text.length() * Ui.lineHeight(table) / 2 > column.getColumn().getWidth()
                ? Ui.plain(text)
                : null;
          }
        });
    columns.add(column);
    cells.add(cell);
    weights.add(weight);
    return this;
  }

  /** Lets the column added last be edited. */
  public void edit(EditingSupport support) {
    columns.getLast().setEditingSupport(support);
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

  /** Shows rows, sorted as the user has asked. */
  public void setRows(List<T> newRows) {
    rows = newRows;
    order = new int[0];
    if (table.getSortColumn() != null) {
      List<String> texts =
          rows.stream().map(cells.get(table.indexOf(table.getSortColumn()))).toList();
      double[] numbers = texts.stream().mapToDouble(DataTable::leadingNumber).toArray();
      Comparator<Integer> rising =
          Comparator.<Integer>comparingDouble(row -> numbers[row])
              .thenComparing(texts::get, String.CASE_INSENSITIVE_ORDER);
      order =
          IntStream.range(0, rows.size())
              .boxed()
              .sorted(table.getSortDirection() == SWT.UP ? rising : rising.reversed())
              .mapToInt(Integer::intValue)
              .toArray();
    }
    viewer.setItemCount(rows.size());
    replaceRows(rows);
  }

  /** Shows as many rows as before, each in its old place. An open cell editor stays. */
  public void replaceRows(List<T> newRows) {
    rows = newRows;
    table.clearAll();
    shareWidth();
  }

  private static double leadingNumber(String text) {
    Matcher number = LEADING_NUMBER.matcher(text);
    return number.lookingAt()
        ? Double.parseDouble(number.group().replace('−', '-').replace(",", ""))
        : Double.NaN;
  }

  /** Rising, then falling, then in the order given. */
  private void sortBy(TableColumn column) {
    boolean again = table.getSortColumn() == column;
    boolean wasRising = table.getSortDirection() == SWT.UP;
    viewer.cancelEditing();
    table.setSortColumn(again && !wasRising ? null : column);
    table.setSortDirection(!again ? SWT.UP : wasRising ? SWT.DOWN : SWT.NONE);
    table.deselectAll();
    setRows(rows);
  }

  /** The row at a position on screen. */
  public Optional<T> at(int position) {
    return position < 0 || position >= rows.size()
        ? Optional.empty()
        : Optional.of(rows.get(position < order.length ? order[position] : position));
  }

  /** The position on screen of the first row that passes a test, or -1. */
  public int positionOf(Predicate<T> test) {
    return IntStream.range(0, rows.size())
        .filter(position -> at(position).filter(test).isPresent())
        .findFirst()
        .orElse(-1);
  }

  public Optional<T> selected() {
    return at(table.getSelectionIndex());
  }

  public List<T> allSelected() {
    return IntStream.of(table.getSelectionIndices())
        .sorted()
        .mapToObj(this::at)
        .flatMap(Optional::stream)
        .toList();
  }

  public Table table() {
    return table;
  }

  public TableViewer viewer() {
    return viewer;
  }

  private void addMenuItem(String text, Runnable action) {
    MenuItem item = new MenuItem(table.getMenu(), SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, _ -> action.run());
  }

  /** Spreadsheets read only the ASCII minus as a sign. */
  private void copy(IntStream positions, boolean headed) {
    Stream<Stream<String>> head =
        headed
            ? Stream.of(
                Stream.of(table.getColumns()).map(column -> column.getText().replace("&&", "&")))
            : Stream.of();
    String text =
        Stream.concat(
                head,
                positions
                    .sorted()
                    .mapToObj(this::at)
                    .flatMap(Optional::stream)
                    .map(row -> cells.stream().map(cell -> cell.apply(row))))
            .map(line ->
                line.map(cell ->
                        cell.replaceAll("[\t\r\n]", " ").replaceFirst("^−(?=[\\d.]+$)", "-"))
                    .collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    if (!text.isEmpty()) {
      Ui.copy(text);
    }
  }

  /**
   * Gives each column the width of its contents and a share of the rest. If that is too much, the
   * table scrolls.
   */
  public void shareWidth() {
    int room = table.getClientArea().width - SCROLL_BAR_ROOM;
    if (room <= 0 || cells.isEmpty()) {
      return;
    }
    int[] needed = neededWidths();
    int spare = room - IntStream.of(needed).sum();
    int wide = WIDE_COLUMN * Ui.lineHeight(table);
    int excess = IntStream.of(needed).map(width -> Math.max(0, width - wide)).sum();
    int total = weights.stream().mapToInt(Integer::intValue).sum();
    for (int c = 0; c < needed.length; c++) {
      int width =
          needed[c]
              + (spare >= 0
                  ? spare * weights.get(c) / total
                  : needed[c] > wide
                      ? (int) Math.floor((needed[c] - wide) * Math.max(-1, (double) spare / excess))
                      : 0);
      if (table.getColumn(c).getWidth() != width) {
        table.getColumn(c).setWidth(width);
      }
    }
  }

  private int[] neededWidths() {
    int count = rows.size();
    List<T> sample =
        IntStream.range(0, Math.min(count, MEASURED_ROWS))
            .mapToObj(k ->
                rows.get(
                    count <= MEASURED_ROWS ? k : (int) ((count - 1L) * k / (MEASURED_ROWS - 1))))
            .toList();
    GC gc = new GC(table);
    gc.setFont(Ui.font(1, SWT.BOLD));
    int[] needed =
        Stream.of(table.getColumns())
            .mapToInt(column ->
                gc.stringExtent(column.getText()).x + (column == table.getSortColumn() ? 30 : 12))
            .toArray();
    gc.setFont(Ui.font(1, SWT.NORMAL));
    for (int c = 0; c < needed.length; c++) {
      needed[c] =
          Math.max(
              needed[c],
              sample.stream()
                  .map(cells.get(c))
                  .distinct()
                  .mapToInt(text -> gc.stringExtent(text).x + 14)
                  .max()
                  .orElse(0));
    }
    gc.dispose();
    return needed;
  }
}
