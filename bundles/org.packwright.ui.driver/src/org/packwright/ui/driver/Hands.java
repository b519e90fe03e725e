package org.packwright.ui.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** Does what a user does, as soon as the widget is in sight and enabled. */
final class Hands {
  private final Screen screen;

  Hands(Screen screen) {
    this.screen = screen;
  }

  /**
   * Acts in a turn of the event loop of its own, as the action may open a dialog and not return.
   */
  <T> void on(String what, Supplier<Stream<T>> candidates, Consumer<T> action) {
    screen.poll(
        what,
        () -> {
          CompletableFuture<Optional<T>> found = new CompletableFuture<>();
          screen.display.asyncExec(() -> {
            found.completeAsync(() -> candidates.get().findFirst(), Runnable::run);
            found.join().ifPresent(action);
          });
          return found.join();
        });
  }

  void click(String text) {
    on(
        text,
        () ->
            screen
                .all(Button.class)
                .filter(button ->
                    button.getImage() == null
                        && button.getText().replace("&", "").startsWith(text)
                        && button.isEnabled()),
        button -> {
          button.setSelection(!button.getSelection());
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Clicks the first button with a text that follows a label. */
  void clickBeside(String label, String text) {
    on(
        text + " beside " + label,
        () -> after(label, Button.class).filter(button -> button.getText().equals(text)),
        button -> button.notifyListeners(SWT.Selection, new Event()));
  }

  void tool(String text) {
    on(
        text,
        () ->
            screen
                .all(ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> Screen.titleOf(item).equals(text) && item.isEnabled()),
        item -> {
          item.setSelection(true);
          item.notifyListeners(SWT.Selection, new Event());
        });
  }

  /**
   * Chooses an item of the menu bar by its path, such as "File > Open…". A title may be cut short
   * with "*".
   */
  void menu(String path) {
    choose(path, () -> screen.top().getMenuBar());
  }

  void contextMenu(Control control, String text) {
    choose(text, control::getMenu);
  }

  private void choose(String path, Supplier<@Nullable Menu> root) {
    on(
        path,
        () -> Stream.ofNullable(root.get()).flatMap(menu -> find(menu, List.of(path.split(" > ")))),
        item -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** Menus are filled, and their items enabled, as they open. */
  private static Stream<MenuItem> find(Menu menu, List<String> path) {
    menu.notifyListeners(SWT.Show, new Event());
    String wanted = path.getFirst();
    List<MenuItem> found =
        Stream.of(menu.getItems())
            .filter(item ->
                item.isEnabled()
                    && (wanted.endsWith("*")
                        ? Screen.titleOf(item).startsWith(wanted.replace("*", ""))
                        : Screen.titleOf(item).equals(wanted)))
            .flatMap(item ->
                path.size() == 1
                    ? Stream.of(item)
                    : find(item.getMenu(), path.subList(1, path.size())))
            .toList();
    menu.notifyListeners(SWT.Hide, new Event());
    return found.stream();
  }

  /** Presses a key of the key bindings. */
  void shortcut(int modifiers, int key) {
    on(
        "the window",
        () -> Stream.of(screen.top()),
        shell -> {
          Event event = new Event();
          event.stateMask = modifiers;
          event.keyCode = key;
          event.character = key < 128 ? (char) key : 0;
          shell.notifyListeners(SWT.KeyDown, event);
        });
  }

  /** Chooses an entry of the list that has it. */
  void pick(String entry) {
    on(
        "a list with " + entry,
        () -> screen.all(Combo.class).filter(combo -> combo.indexOf(entry) >= 0),
        combo -> {
          combo.select(combo.indexOf(entry));
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Types into the empty-looking field whose hint begins so, and presses Enter. */
  void typeAt(String hint, String text) {
    on(
        "the field " + hint,
        () -> screen.all(Text.class).filter(field -> field.getMessage().startsWith(hint)),
        field -> enter(field, text));
  }

  private static void enter(Text field, String text) {
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  void sortBy(String heading) {
    on(
        "the heading " + heading,
        () ->
            screen.table(heading).stream()
                .flatMap(table -> Stream.of(table.getColumns()))
                .filter(column -> column.getText().equals(heading)),
        column -> column.notifyListeners(SWT.Selection, new Event()));
  }

  /** Lets a command write a file, and waits for it. */
  Path save(Path file, Runnable command) {
    chooseFile(file);
    command.run();
    return screen.until(file.toString(), () -> Optional.of(file).filter(Files::exists));
  }

  void tab(String title) {
    on(
        "the tab " + title,
        () ->
            screen
                .all(CTabFolder.class)
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(item -> Screen.titleOf(item).startsWith(title)),
        item -> {
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.Selection, about(item));
        });
  }

  void type(String label, String text) {
    on("the field " + label, () -> after(label, Text.class), field -> enter(field, text));
  }

  /** Opens a row's first cell, tabs on to a column, and enters a text there. */
  void edit(String heading, int row, int column, String text) {
    on(
        "the table with " + heading,
        () -> screen.table(heading).stream(),
        table -> {
          table.setSelection(row);
          press(table, SWT.F2);
        });
    for (int k = 0; k <= column; k++) {
      boolean there = k == column;
      on(
          "a cell",
          () -> screen.all(Text.class).filter(field -> field.getParent() instanceof Table),
          field -> {
            field.setText(there ? text : field.getText());
            Event event = new Event();
            event.detail = SWT.TRAVERSE_TAB_NEXT;
            event.keyCode = SWT.TAB;
            field.notifyListeners(there ? SWT.DefaultSelection : SWT.Traverse, event);
          });
    }
  }

  void selectRow(String heading, String firstCell) {
    on(
        "the row " + firstCell,
        () ->
            screen.table(heading).stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText(0).equals(firstCell)),
        item -> {
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.Selection, about(item));
        });
  }

  /** Selects a step of the pipeline. */
  void step(String id) {
    onStep(id, chip -> chip.notifyListeners(SWT.MouseDown, new Event()));
  }

  void deleteStep(String id) {
    step(id);
    onStep(id, chip -> press(chip, SWT.DEL));
  }

  private void onStep(String id, Consumer<Canvas> action) {
    on(
        "the step " + id,
        () -> screen.all(Canvas.class).filter(chip -> id.equals(chip.getData())),
        action);
  }

  /** Selects a component in the palette. */
  void palette(String id) {
    typeAt("Palette", id);
    on(
        id + " in the palette",
        () ->
            screen
                .all(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(group -> Stream.of(group.getItems()))
                .filter(item -> item.getText().equals(id)),
        item -> {
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.Selection, about(item));
        });
  }

  void key(Control control, int key) {
    on("a key", () -> Stream.of(control), target -> press(target, key));
  }

  /** Sends a mouse event. On the UI thread. */
  static void mouse(Control control, int type, int x, int y, int count) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = 1;
    event.count = count;
    control.notifyListeners(type, event);
  }

  /** Says which file the next file dialogs choose. */
  void chooseFile(Path file) {
    screen.display.syncExec(
        () -> screen.display.setData("packwright.fileChooser", (Supplier<Path>) () -> file));
  }

  void open(Path file) {
    chooseFile(file);
    menu("File > Open…");
  }

  void copy(String text) {
    screen.display.syncExec(() -> {
      Clipboard clipboard = new Clipboard(screen.display);
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    });
  }

  String pasted() {
    return screen.until(
        "the clipboard",
        () -> {
          Clipboard clipboard = new Clipboard(screen.display);
          Optional<String> text =
              Optional.ofNullable((String) clipboard.getContents(TextTransfer.getInstance()));
          clipboard.dispose();
          return text;
        });
  }

  private <T> Stream<T> after(String label, Class<T> type) {
    return screen
        .all(Control.class)
        .dropWhile(
            control -> !(control instanceof Label found && found.getText().startsWith(label)))
        .filter(type::isInstance)
        .map(type::cast);
  }

  private static void press(Control control, int key) {
    Event event = new Event();
    event.keyCode = key;
    event.character = key < 128 ? (char) key : 0;
    control.notifyListeners(SWT.KeyDown, event);
  }

  private static Event about(Widget item) {
    Event event = new Event();
    event.item = item;
    return event;
  }
}
