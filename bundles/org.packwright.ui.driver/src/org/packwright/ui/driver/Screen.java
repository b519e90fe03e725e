package org.packwright.ui.driver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;

/**
 * Finds the widgets in sight, from a thread other than the UI's. Every search waits for success.
 */
final class Screen {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("packwright.ui.patience", 90));
  private static final int POLL_MILLIS = 40;

  final Display display;

  Screen(Display display) {
    this.display = display;
  }

  /** Asks on the UI thread until there is an answer. */
  <T> T until(String what, Supplier<Optional<T>> probe) {
    return poll(what, () -> display.syncCall(probe::get));
  }

  <T> T poll(String what, Supplier<Optional<T>> probe) {
    return poll(what, PATIENCE, POLL_MILLIS, probe);
  }

  <T> T poll(String what, Duration patience, int pollMillis, Supplier<Optional<T>> probe) {
    long deadline = System.nanoTime() + patience.toNanos();
    while (System.nanoTime() < deadline) {
      Optional<T> found = probe.get();
      if (found.isPresent()) {
        return found.get();
      }
      LockSupport.parkNanos(pollMillis * 1_000_000L);
    }
    throw new AssertionError(
        "waited in vain for "
            + what
            + "; in sight: "
            + display
                .syncCall(() -> texts().collect(Collectors.joining(" | ")))
                .replace('\n', ' '));
  }

  /** The controls in sight; while a dialog is open, only its own. On the UI thread. */
  <T> Stream<T> all(Class<T> type) {
    return below(top()).filter(type::isInstance).map(type::cast);
  }

  Shell top() {
    return Stream.of(display.getShells())
        .filter(shell -> shell.isVisible() && !shell.getText().isBlank())
        .reduce((_, later) -> later)
        .orElseThrow();
  }

  private static Stream<Control> below(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).filter(Control::getVisible).flatMap(Screen::below)
            : Stream.of());
  }

  Stream<String> texts() {
    Stream<String> sheets =
        all(Canvas.class)
            .map(Canvas::getData)
            .filter(Supplier.class::isInstance)
            .map(text -> String.valueOf(((Supplier<?>) text).get()));
    return Stream.of(
            all(Label.class).map(Label::getText),
            all(StyledText.class).map(StyledText::getText),
            sheets)
        .flatMap(texts -> texts);
  }

  /** Checks that no text in sight has a pattern in it. */
  void seeNo(String regex) {
    check(
        display.syncCall(() -> texts().noneMatch(Pattern.compile(regex).asPredicate())),
        "\"" + regex + "\" is out of sight");
  }

  /** Waits until the titles of the tabs in sight pass a test. */
  void tabs(String what, Predicate<List<String>> test) {
    until(
        what,
        () ->
            Optional.of(
                    all(CTabFolder.class)
                        .flatMap(folder -> Stream.of(folder.getItems()))
                        .map(Screen::titleOf)
                        .toList())
                .filter(test));
  }

  static String titleOf(Item item) {
    return item.getText().replace('\u00A0', ' ').replace("&", "").replaceFirst("\t.*", "").strip();
  }

  /** Waits until the tool bar's list shows a run whose title begins so. */
  void run(String title) {
    until(
        "the run " + title,
        () -> all(Combo.class).filter(combo -> combo.getText().startsWith(title)).findFirst());
  }

  void windowTitle(String title) {
    until("the title " + title, () -> Optional.of(top().getText().strip()).filter(title::equals));
  }

  /** Waits for a label or a text in which a pattern is found. */
  Matcher see(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return until(
        "\"" + regex + "\"", () -> texts().map(pattern::matcher).filter(Matcher::find).findFirst());
  }

  /** The table that has a column with this heading. On the UI thread. */
  Optional<Table> table(String heading) {
    return all(Table.class)
        .filter(table ->
            Stream.of(table.getColumns()).anyMatch(column -> column.getText().equals(heading)))
        .findFirst();
  }

  /** Waits until the rows of the table with this heading pass a test. */
  List<List<String>> rows(String heading, Predicate<List<List<String>>> test) {
    AtomicReference<Object> seen = new AtomicReference<>("no such table");
    try {
      return until(
          "other rows under " + heading,
          () ->
              table(heading)
                  .map(table ->
                      Stream.of(table.getItems())
                          .map(item ->
                              IntStream.range(0, table.getColumnCount())
                                  .mapToObj(item::getText)
                                  .toList())
                          .toList())
                  .filter(rows -> {
                    seen.set(rows);
                    return test.test(rows);
                  }));
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + "; rows: " + seen.get(), e);
    }
  }

  /** A custom widget, by the name of its class. */
  Control canvas(String className) {
    return until(
        className,
        () ->
            all(Control.class)
                .filter(control -> control.getClass().getSimpleName().equals(className))
                .findFirst());
  }

  static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("it is not true that " + claim);
    }
  }
}
