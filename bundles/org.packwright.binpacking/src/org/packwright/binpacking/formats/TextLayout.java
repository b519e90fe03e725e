package org.packwright.binpacking.formats;

import java.util.List;
import java.util.Locale;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;

/** What the text layouts share: they are recognised by their first lines and read line by line. */
abstract class TextLayout implements Format {
  private static final int HEAD = 1 << 16;

  /** Whether the lines below any title begin as this layout does. */
  abstract boolean begins(Lines lines);

  /** The instances, from the lines below any title. */
  abstract List<Instance> parse(String name, Lines lines);

  /** Whether the layout is a stream of numbers in which line ends mean nothing. */
  boolean flows() {
    return false;
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  @Override
  public Match recognise(Source source) {
    String text = source.text();
    Lines head = new Lines(text.substring(0, Math.min(HEAD, text.length())));
    boolean titled = head.skipTitle();
    boolean named =
        flows() && source.name().toLowerCase(Locale.ROOT).endsWith("." + extensions().getFirst());
    if (!begins(head)) {
      return named && head.numeric(0) ? Match.LIKELY : Match.NO;
    }
    if (named) {
      return Match.CERTAIN;
    }
    // A column of sizes begins as BPPLIB does, but comes with a heading or a capacity.
    if (source.options().containsKey("capacity")) {
      return Match.POSSIBLE;
    }
    if (text.length() > HEAD ? !titled : readable(source)) {
      return Match.CERTAIN;
    }
    return !titled || (text.length() > HEAD && readable(source)) ? Match.LIKELY : Match.POSSIBLE;
  }

  private boolean readable(Source source) {
    try {
      read(source);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  @Override
  public List<Instance> read(Source source) {
    Lines lines = new Lines(source.text());
    lines.skipTitle();
    try {
      return parse(source.name(), lines);
    } catch (InputException byLine) {
      if (!flows()) {
        throw byLine;
      }
      try {
        lines.reflow();
        lines.skipTitle();
        return parse(source.name(), lines);
      } catch (InputException e) {
        // Most files have a record on each line, so the first complaint has the better place.
        throw byLine;
      }
    }
  }

  static Instance instance(String name, List<Fields> bins, List<Fields> items) {
    return new Instance(name, Fields.of("problem", "bin-packing", "bins", bins, "items", items));
  }
}
