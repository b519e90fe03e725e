package org.packwright.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.packwright.api.data.InputException;
import org.packwright.io.Text;

/** Standard output for results; standard error for messages and a line of progress. */
final class Terminal {
  final PrintWriter out = new PrintWriter(System.out, false, charset());
  final PrintWriter err = new PrintWriter(System.err, true, charset());
  private int statusWidth;

  /** UTF-8 whatever the locale, except on a console that is known to use something else. */
  private static Charset charset() {
    Console console = System.console();
    return console == null || console.charset().equals(StandardCharsets.US_ASCII)
        ? StandardCharsets.UTF_8
        : console.charset();
  }

  /** Whether a person watches standard error. */
  boolean isWatched() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      // Java only knows whether input and output are both terminals; Linux can tell more.
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /** Prints a line of a result for people. */
  void print(String line) {
    out.println(Text.printable(line));
  }

  /** Prints a message, of one line or several, in the program's name. */
  void complain(String message) {
    log("packwright: " + message);
  }

  /** Prints lines on standard error, in place of the progress line. */
  synchronized void log(String message) {
    showStatus("");
    message.lines().map(Text::printable).forEach(err::println);
  }

  /** Replaces the progress line; an empty text removes it, and the echo of a Ctrl-C after it. */
  synchronized void showStatus(String line) {
    if (statusWidth > 0 || !line.isEmpty()) {
      int left = statusWidth - line.length() + (line.isEmpty() ? "^C".length() : 0);
      err.print("\r" + Text.printable(line) + " ".repeat(Math.max(0, left)));
      err.print(line.isEmpty() ? "\r" : "");
      err.flush();
      statusWidth = line.length();
    }
  }

  /** A failure in a sentence. A stack trace is printed only for those who ask for it. */
  String explain(Throwable failure) {
    if (Boolean.getBoolean("packwright.trace")) {
      failure.printStackTrace(err);
    }
    return switch (failure) {
      case InputException bad -> String.valueOf(bad.getMessage());
      case OutOfMemoryError _ ->
          "out of memory at %s MB; allow more, for example with PACKWRIGHT_OPTS=-Xmx8g"
              .formatted(Runtime.getRuntime().maxMemory() >> 20);
      default ->
          "internal error: " + failure + " (PACKWRIGHT_OPTS=-Dpackwright.trace=true shows where)";
    };
  }
}
