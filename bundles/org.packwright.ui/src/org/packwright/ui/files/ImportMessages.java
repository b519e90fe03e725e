package org.packwright.ui.files;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.api.variant.Schema;
import org.packwright.io.ReadOption;
import org.packwright.ui.widgets.Ui;

/**
 * Says in the terms of a spreadsheet and of the import dialog what the readers say for a command
 * line.
 */
public final class ImportMessages {
  /** The dialog's fields for the options that take no key. */
  static final Map<String, String> FIELDS =
      Map.of(
          ReadOption.CAPACITY,
          "Capacity",
          ReadOption.BINS,
          "Bins from",
          ReadOption.SHEET,
          "Sheet",
          ReadOption.IGNORE,
          "Leave out",
          ReadOption.DECIMAL,
          "Decimal mark",
          ReadOption.ENCODING,
          "Encoding",
          ReadOption.PROBLEM,
          "Problem");

  private static final Pattern PLACE =
      Pattern.compile("(?:(.+?), )?line (\\d+): (.*)|(.+?): (.*)", Pattern.DOTALL);
  private static final String TYPED = "(\"[^\"]*\"|[^\\s;]*[^\\s;,])";
  private static final Pattern KEYED_OPTION =
      Pattern.compile("--(?:column|value) ([\\w.]+)=" + TYPED);
  private static final Pattern VALUED_OPTION =
      Pattern.compile("--(ignore|decimal|minimize|unit) (?!any\\b|takes\\b)" + TYPED);
  private static final Pattern OPTION = Pattern.compile("--([a-z-]+)");
  private static final Pattern QUOTED_KEY =
      Pattern.compile("(?<!item |type |column |columns )\"([\\w.]+)\"(?= must| is| may| \\d)");

  private final String file;
  private final Map<String, String> labels = new HashMap<>(FIELDS);

  /** For the file of this name, read as a variant's tables. */
  public ImportMessages(String file, Schema schema) {
    this.file = file;
    for (Schema.Table table : schema.tables()) {
      table
          .columns()
          .forEach(field -> {
            labels.putIfAbsent(field.key(), field.label());
            labels.put(table.key() + "." + field.key(), label(schema, table, field));
          });
    }
    schema.fields().forEach(field -> labels.put(field.key(), field.label()));
  }

  /** What the dialog calls the field for a column. */
  static String label(Schema schema, Schema.Table table, Schema.Field field) {
    return table.equals(schema.tables().getFirst())
        ? field.label()
        : table.label() + ": " + field.label().toLowerCase(Locale.ROOT);
  }

  /** A message with rows for lines, fields for options and headings for keys, as a sentence. */
  public String reword(String message) {
    String text = withRow(message).replaceAll("\\bline (\\d+)", "row $1");
    text =
        replace(
            KEYED_OPTION,
            text,
            found ->
                unquoted(found.group(2)).replace("HEADING", "its heading")
                    + " as "
                    + field(found.group(1)));
    text =
        replace(
            VALUED_OPTION,
            text,
            found -> unquoted(found.group(2)) + " as " + field(found.group(1)));
    text =
        replace(
            OPTION,
            text,
            found -> field(found.group(1).equals("max-items") ? "maxItems" : found.group(1)));
    text = replace(QUOTED_KEY, text, found -> labels.getOrDefault(found.group(1), found.group()));
    return Ui.capitalised(text) + ".";
  }

  /** Another file, such as that of the bins, keeps its name. */
  private String withRow(String message) {
    Matcher place = PLACE.matcher(message);
    if (!place.matches()) {
      return message;
    }
    if (place.group(2) == null) {
      return place.group(4).endsWith(file) ? place.group(5) : message;
    }
    String name = Objects.requireNonNullElse(place.group(1), file).replaceFirst(".*[/\\\\]", "");
    return (name.equals(file) ? "row " : "in " + name + ", row ")
        + place.group(2)
        + ": "
        + place.group(3);
  }

  private String field(String key) {
    return "“" + labels.getOrDefault(key, key) + "”";
  }

  private static String unquoted(String typed) {
    return typed.replace("\"", "");
  }

  private static String replace(
      Pattern pattern, String text, Function<MatchResult, String> replacement) {
    return pattern
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
  }
}
