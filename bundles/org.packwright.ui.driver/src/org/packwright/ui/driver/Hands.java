package org.packwright.ui.driver;

import java.nio.file.Path;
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
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;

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
                .all(Button.class)
                .filter(item ->
                    item.getImage() != null && item.getText().equals(text) && item.isEnabled()),
        item -> item.notifyListeners(SWT.Selection, new Event()));
  }

  void menu(String text) {
    on(
        text,
        () ->
            Stream.ofNullable(screen.top().getMenuBar())
                .flatMap(bar -> Stream.of(bar.getItems()))
                .flatMap(item -> Stream.of(item.getMenu().getItems()))
                .filter(item ->
                    item.getText().replace("&", "").replaceFirst("\t.*", "").equals(text)
                        && item.isEnabled()),
        item -> item.notifyListeners(SWT.Selection, new Event()));
  }

  void tab(String title) {
    on(
        "the tab " + title,
        () ->
            screen
                .all(CTabFolder.class)
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(item -> item.getText().strip().startsWith(title)),
        item -> {
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.Selection, about(item));
        });
  }

  void type(String label, String text) {
    on(
        "the field " + label,
        () -> after(label, Text.class),
        field -> {
          field.setText(text);
          field.notifyListeners(SWT.DefaultSelection, new Event());
        });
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
            event.detail = there ? SWT.TRAVERSE_RETURN : SWT.TRAVERSE_TAB_NEXT;
            field.notifyListeners(SWT.Traverse, event);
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
    on(
        "the step " + id,
        () -> screen.all(Canvas.class).filter(chip -> id.equals(chip.getData())),
        chip -> chip.notifyListeners(SWT.MouseDown, new Event()));
  }

  /** Selects a component in the palette. */
  void palette(String id) {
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
    menu("Open…");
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
