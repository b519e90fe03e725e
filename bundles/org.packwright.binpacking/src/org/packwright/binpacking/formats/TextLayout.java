package org.packwright.binpacking.formats;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Format;

/** What the text layouts share: they are recognised by their first lines and read line by line. */
abstract class TextLayout implements Format {
  private static final int TITLE_LINES = 10;
  private static final Pattern SETTING =
      Pattern.compile("(?i)\\b(kerf|blade|trim|max\\w*\\W?(cuts|pieces|items))\\b\\D{1,20}\\d");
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
    remarkOnSettings(source);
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

  /** Titles and comments are skipped, which must not go unsaid where one states a setting. */
  private static void remarkOnSettings(Source source) {
    List<String> head = source.text().lines().limit(TITLE_LINES).toList();
    for (int k = 0; k < head.size(); k++) {
      if (SETTING.matcher(head.get(k)).find()) {
        source.remark(
            k + 1,
            "this layout holds no settings, so the line is left out; give --kerf, --trim or --max-items");
      }
    }
  }

  static Instance instance(String name, List<Fields> bins, List<Fields> items) {
    return new Instance(name, Fields.of("problem", "bin-packing", "bins", bins, "items", items));
  }
}
