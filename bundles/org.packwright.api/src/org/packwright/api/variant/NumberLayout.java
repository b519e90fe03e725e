package org.packwright.api.variant;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.component.Descriptor;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;

/**
 * A text layout of numbers in rows, as benchmark sets have them. Such files look alike, so it reads
 * one only when the user names its problem. Register a subclass with {@code @Component(service =
 * Format.class)}.
 *
 * @since 1.1
 */
public abstract class NumberLayout implements Format {
  /** A file's rows, read from the top. Blank lines do not count. */
  public static final class Rows {
    private final List<String> lines;
    private int next;

    private Rows(String text) {
      lines = text.lines().map(line -> SPACES.matcher(line).replaceAll(" ").strip()).toList();
    }

    /**
     * The next row, which has just these numbers. An empty key stands for a number that is not
     * used.
     */
    public Fields next(String... keys) {
      String wanted =
          Stream.of(keys)
              .map(key -> key.isEmpty() ? "a number" : key)
              .collect(Collectors.joining(", "));
      if (!hasNext()) {
        throw new InputException(
            lines.size(), "the file ends where a row of " + wanted + " should follow");
      }
      String[] words = lines.get(next++).split(" ");
      if (words.length != keys.length) {
        throw new InputException(
            next,
            "this row should have "
                + wanted
                + ", but has "
                + words.length
                + (words.length == 1 ? " value" : " values"));
      }
      Map<String, BigDecimal> row = new LinkedHashMap<>();
      for (int k = 0; k < keys.length; k++) {
        if (!NUMBER.matcher(words[k]).matches()) {
          throw new InputException(
              next,
              "\""
                  + words[k]
                  + "\" is not a number"
                  + (words[k].contains(",")
                      ? "; write decimals with a point, and no separators"
                      : ""));
        }
        row.put(keys[k], new BigDecimal(words[k]));
      }
      row.remove("");
      return Fields.from(row, next);
    }

    /** The next so many rows, each as {@link #next(String...)} reads it. */
    public List<Fields> next(long count, String... keys) {
      List<Fields> rows = new ArrayList<>();
      while (rows.size() < count) {
        rows.add(next(keys));
      }
      return rows;
    }

    /** How many values the next row has; 0 at the end. */
    public int width() {
      return hasNext() ? lines.get(next).split(" ").length : 0;
    }

    private boolean hasNext() {
      while (next < lines.size() && lines.get(next).isEmpty()) {
        next++;
      }
      return next < lines.size();
    }
  }

  private static final Pattern SPACES = Pattern.compile("[\\h\\x1a]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
  private static final Pattern START = Pattern.compile("[\\s\\h]*+\\d[\\d\\h.]*+(\\n|$)");

  private final String problem;
  private final Descriptor descriptor;

  /** Takes the id of the variant, which is also the format's, and a sentence on the layout. */
  protected NumberLayout(String problem, String description) {
    this.problem = problem;
    descriptor = Descriptor.of(problem, description);
  }

  /** The instance's data, without the key {@code problem}. It must read all rows. */
  protected abstract Fields read(Rows rows);

  @Override
  public Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public List<String> extensions() {
    return List.of("txt");
  }

  @Override
  public Match recognise(Source source) {
    return problem.equals(source.options().get("problem"))
            && START.matcher(source.text()).lookingAt()
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public final List<Instance> read(Source source) {
    Rows rows = new Rows(source.text());
    Map<String, Object> data = new LinkedHashMap<>(Map.of("problem", problem));
    data.putAll(read(rows).asMap());
    if (rows.hasNext()) {
      throw new InputException(rows.next + 1, "there are more rows than the file announces");
    }
    return List.of(new Instance(source.name(), Fields.from(data, 0)));
  }
}
