package org.packwright.bench;

import java.nio.file.Path;
import java.util.List;
import org.packwright.api.data.Fields;

/** All the runs of a campaign, and the published figures to set beside them. */
record Plan(String name, List<Trial> trials, List<Published> published) {
  static final String FORMAT = "packwright-campaign/2";

  /** It has no published figures, and names instance files by their absolute paths. */
  private static final String FIRST_FORMAT = "packwright-campaign/1";

  Fields toFields() {
    return Fields.of(
        "format",
        FORMAT,
        "name",
        name,
        "runs",
        trials.stream().map(Trial::toFields).toList(),
        "published",
        published.stream().map(Published::toFields).toList());
  }

  static Plan from(Fields json) {
    if (!json.text("format", FORMAT).equals(FIRST_FORMAT)) {
      requireFormat(json, FORMAT);
    }
    return new Plan(
        json.text("name"),
        json.rows("runs").stream().map(Trial::from).toList(),
        json.has("published")
            ? json.rows("published").stream().map(Published::from).toList()
            : List.of());
  }

  static void requireFormat(Fields json, String format) {
    if (!json.text("format", format).equals(format)) {
      throw json.fault(
          "the format is \"" + json.text("format") + "\"; this release reads " + format + " here");
    }
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
