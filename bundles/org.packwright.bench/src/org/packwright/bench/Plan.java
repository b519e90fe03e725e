package org.packwright.bench;

import java.nio.file.Path;
import java.util.List;
import org.packwright.api.data.Fields;

/** All the runs of a campaign. */
record Plan(String name, List<Trial> trials) {
  static final String FORMAT = "packwright-campaign/1";

  Fields toFields() {
    return Fields.of(
        "format", FORMAT, "name", name, "runs", trials.stream().map(Trial::toFields).toList());
  }

  static Plan from(Fields json) {
    requireFormat(json, FORMAT);
    return new Plan(json.text("name"), json.rows("runs").stream().map(Trial::from).toList());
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
