package org.packwright.ui.state;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.packwright.ui.widgets.Ui;

/** Messages, questions and file dialogs. */
public final class Dialogs {
  /** Display data: a function that answers file dialogs, which tests cannot reach as widgets. */
  private static final String FILE_CHOOSER = "packwright.fileChooser";

  private static final String FOLDER = "folder";
  private static final int LONGEST_MESSAGE = 2000;

  /** A kind of file, with its endings. */
  public record FileType(String name, List<String> extensions) {
    public static FileType of(String name, String... extensions) {
      return new FileType(name, List.of(extensions));
    }

    String pattern() {
      return extensions.isEmpty()
          ? "*"
          : extensions.stream().map(ending -> "*." + ending).collect(Collectors.joining(";"));
    }
  }

  private final UserPreferences preferences;

  /** File dialogs that start in the folder last used. */
  public Dialogs(UserPreferences preferences) {
    this.preferences = preferences;
  }

  /** The main window. */
  public static Shell shell() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.getMenuBar() != null)
        .findFirst()
        .orElseGet(() -> Display.getCurrent().getShells()[0]);
  }

  public static void error(String title, String message) {
    ask(MessageDialog.ERROR, title, message, "OK");
  }

  public static void openInBrowser(Path page) {
    if (!Program.launch(page.toAbsolutePath().toString())) {
      error("The page was not opened", "No program on this machine opens " + page + ".");
    }
  }

  /** Reports a failure under a title. */
  public static Consumer<String> failure(String title) {
    return message -> error(title, message);
  }

  /** The index of the chosen answer, or -1. */
  public static int ask(int kind, String title, String message, String... answers) {
    String text =
        message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "…" : message;
    return new MessageDialog(shell(), title, null, Ui.plain(text), kind, 0, answers).open();
  }

  public Optional<Path> open(String title, FileType... types) {
    return choose(new FileDialog(shell(), SWT.OPEN), title, types);
  }

  /** A file to write. A name without an ending gets that of the chosen type. */
  public Optional<Path> save(String title, String name, FileType... types) {
    FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
    dialog.setFileName(
        name.replaceFirst("\\.[a-zA-Z]{1,5}$", "").replaceAll("[/\\\\:*?\"<>|]", "-")
            + "."
            + types[0].extensions().getFirst());
    dialog.setOverwrite(true);
    return choose(dialog, title, types)
        .flatMap(file -> withEnding(file, types[Math.max(0, dialog.getFilterIndex())]));
  }

  private static Optional<Path> withEnding(Path file, FileType type) {
    if (!extension(file).isEmpty()) {
      return Optional.of(file);
    }
    Path named = Path.of(file + "." + type.extensions().getFirst());
    boolean free =
        !Files.exists(named)
            || ask(
                    MessageDialog.QUESTION,
                    "Replace the file?",
                    named + " exists already.",
                    "Replace",
                    "Cancel")
                == 0;
    return free ? Optional.of(named) : Optional.empty();
  }

  /** A file's ending in lower case, or an empty text. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  private Optional<Path> choose(FileDialog dialog, String title, FileType... types) {
    dialog.setText(title);
    dialog.setFilterPath(preferences.get(FOLDER, System.getProperty("user.dir")));
    dialog.setFilterNames(Stream.of(types).map(FileType::name).toArray(String[]::new));
    dialog.setFilterExtensions(Stream.of(types).map(FileType::pattern).toArray(String[]::new));
    Object chosen =
        Display.getCurrent().getData(FILE_CHOOSER) instanceof Supplier<?> chooser
            ? chooser.get()
            : dialog.open();
    Optional<Path> file =
        Optional.ofNullable(chosen).map(name -> Path.of(name.toString()).toAbsolutePath());
    file.map(Path::getParent).ifPresent(folder -> preferences.set(FOLDER, folder.toString()));
    return file;
  }
}
