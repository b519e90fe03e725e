package org.packwright.teaching.math;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A page of mathematics, from top to bottom, free of any toolkit. */
public record MathSheet(String title, List<Block> blocks) {

  /** A piece of a sheet. */
  public sealed interface Block {}

  /** Running text, which may hold users' names. */
  public record Paragraph(String text) implements Block {}

  /** A few words and a formula, which holds numbers and symbols only. */
  public record Formula(String label, String text) implements Block {}

  /** A table whose first row and first column are headings. A rule is drawn above some rows. */
  public record Matrix(
      List<List<String>> rows, Set<Integer> ruledRows, Map<Integer, Ink> columnFills)
      implements Block {}

  /** Lines over the rounds, cut off outside a range. One round may be marked; 0 marks none. */
  public record Plot(List<Series> series, int rounds, double low, double high, int marked)
      implements Block {
    /** How many rounds at the start have no value within the range. */
    int roundsOutOfSight() {
      return IntStream.range(0, rounds)
          .filter(k ->
              series.stream().anyMatch(line -> line.values()[k] >= low && line.values()[k] <= high))
          .findFirst()
          .orElse(0);
    }
  }

  /** A value for each round; NaN leaves the round out. */
  public record Series(String name, Ink ink, double[] values) {}

  /** What a colour means, and its value on white paper. */
  public enum Ink {
    TEXT(0x1D2430),
    MUTED(0x5B6675),
    RULE(0xC5CCD6),
    ENTERING(0xC9EBDD),
    LEAVING(0xFBDCC6),
    LP(0x2585C4),
    BOUND(0xE69F00);

    private final int onPaper;

    Ink(int onPaper) {
      this.onPaper = onPaper;
    }

    /** The colour as 0xRRGGBB. */
    public int onPaper() {
      return onPaper;
    }
  }

  /** A sheet that only says something. */
  static MathSheet saying(String title, String sentence) {
    return new MathSheet(title, List.of(new Paragraph(sentence)));
  }
}
