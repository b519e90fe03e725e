package org.packwright.binpacking.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.packwright.api.data.InputException;

/**
 * Walks the lines of a text layout. What a header announces is only ever compared, never allocated.
 */
final class Lines {
  private static final int MOST_TITLE_LINES = 3;

  private final List<Line> lines;
  private int next;
  private boolean flowing;
  private int cell;

  Lines(String text) {
    lines = LineSplitter.split(text);
  }

  /** Steps over the words above the first numbers, and says whether there were any. */
  boolean skipTitle() {
    while (next < MOST_TITLE_LINES && hasNext() && !peek().numeric()) {
      next++;
    }
    return next > 0;
  }

  /** Starts again, and from now on lets {@link #take(int, String)} disregard the line ends. */
  void reflow() {
    next = 0;
    flowing = true;
  }

  /** The number of cells in the line so far ahead; 0 beyond the end. */
  int width(int ahead) {
    return next + ahead < lines.size() ? lines.get(next + ahead).width() : 0;
  }

  /** Whether the line so far ahead exists and holds just numbers. */
  boolean numeric(int ahead) {
    return width(ahead) > 0 && lines.get(next + ahead).numeric();
  }

  /** The next line's number if that is a lone count, else -1. */
  long leadingCount() {
    return width(0) == 1 && peek().cells().getFirst().matches("\\d{1,18}(\\.0*)?")
        ? peek().count(0, "a count")
        : -1;
  }

  boolean hasNext() {
    return next < lines.size();
  }

  Line peek() {
    return lines.get(next);
  }

  /** The next line, whatever it holds. */
  Line take(String what) {
    if (!hasNext()) {
      throw new InputException(
          lines.isEmpty() ? 1 : lines.getLast().number(), "the file ends before " + what);
    }
    return lines.get(next++);
  }

  /** The next line, which must have so many cells. */
  Line take(int width, String what) {
    if (!flowing) {
      return take(what).holding(width, width, what);
    }
    List<String> cells = new ArrayList<>();
    int number = 0;
    while (cells.size() < width) {
      Line line = take(what);
      number = line.number();
      cells.add(line.cells().get(cell));
      cell = (cell + 1) % line.width();
      next -= cell > 0 ? 1 : 0;
    }
    return new Line(number, cells);
  }

  /** Reads a count on a line of its own. */
  Announced announced(String things) {
    return Announced.at(take(1, "the number of " + things), 0, things);
  }

  /** A header's claim on how many things follow. */
  record Announced(Line line, long count, String things) {
    static Announced at(Line line, int cell, String things) {
      return new Announced(line, line.count(cell, "the number of " + things), things);
    }

    InputException contradicted(String found) {
      return line.fault("the number of " + things + " is given as " + count + ", but " + found);
    }
  }

  /** Reads as many things as were announced. */
  <T> List<T> repeat(Announced announced, Supplier<T> reader) {
    List<T> things = new ArrayList<>();
    while (things.size() < announced.count()) {
      if (!hasNext()) {
        throw announced.contradicted("the file ends after " + things.size());
      }
      things.add(reader.get());
    }
    return things;
  }

  /** Refuses further numbers; closing words, such as a total, are no data. */
  void finish(Announced last) {
    for (Line line : lines.subList(next, lines.size())) {
      if (cell > 0 || Line.isNumber(line.cells().getFirst().replace(',', '.'))) {
        throw last.contradicted("more follow at line " + line.number());
      }
    }
  }
}
