package org.packwright.api.data;

/** Bad input. The message names the cause in words that a user can act on. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String problem;

  /** A fault with no place in a file. */
  public InputException(String problem) {
    this("", 0, problem);
  }

  /** A fault at a line, counted from 1; 0 when unknown. */
  public InputException(int line, String problem) {
    this("", line, problem);
  }

  private InputException(String file, int line, String problem) {
    super(place(file, line) + problem);
    this.file = file;
    this.line = line;
    this.problem = problem;
  }

  private static String place(String file, int line) {
    if (file.isEmpty()) {
      return line > 0 ? "line " + line + ": " : "";
    }
    return line > 0 ? file + ", line " + line + ": " : file + ": ";
  }

  /** The same fault with its file named, unless it names one already. */
  public InputException in(String fileName) {
    return file.isEmpty() ? new InputException(fileName, line, problem) : this;
  }

  /** The line, or 0 when unknown. */
  public int line() {
    return line;
  }

  /** The cause without file and line. */
  public String problem() {
    return problem;
  }
}
