package org.packwright.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Schema;
import org.packwright.api.variant.Variant;
import org.packwright.ui.state.Workspace;

/** The examples and the labs' texts, which the build copies into this bundle. */
final class Bundled {
  /** An example, with its size in words. */
  record Example(Instance instance, String size) {}

  private static final Bundle BUNDLE = FrameworkUtil.getBundle(Bundled.class);

  private Bundled() {}

  /** Those that can be read without further options, bin packing first and the smallest first. */
  static List<Example> examples(Workspace workspace) throws IOException {
    var entries = BUNDLE.findEntries("bundled/examples", "*.*", false);
    List<Example> examples = new ArrayList<>();
    for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
      Instance instance = readable(workspace, entry.getPath()).orElse(null);
      Variant variant =
          instance == null
              ? null
              : workspace.catalog.find(Variant.class, instance.variant()).orElse(null);
      if (instance != null && variant != null) {
        Schema.Table table = variant.schema().tables().getFirst();
        examples.add(
            new Example(
                instance,
                instance.data().rows(table.key()).size()
                    + " rows of "
                    + table.label().toLowerCase(Locale.ROOT)));
      }
    }
    examples.sort(
        Comparator.comparing((Example example) -> example.instance().variant())
            .thenComparing(example -> example.instance().name(), String.CASE_INSENSITIVE_ORDER));
    return examples;
  }

  private static Optional<Instance> readable(Workspace workspace, String path) throws IOException {
    try {
      return Optional.of(instance(workspace, path));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  static Instance instance(Workspace workspace, String path) throws IOException {
    return workspace
        .importer
        .read(path.substring(path.lastIndexOf('/') + 1), bytes(path), Map.of(), _ -> {})
        .getFirst();
  }

  static String text(String path) throws IOException {
    return new String(bytes(path), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(String path) throws IOException {
    URL entry = BUNDLE.getEntry(path);
    if (entry == null) {
      throw new IOException(path + " is missing from the workbench's bundle");
    }
    try (InputStream in = entry.openStream()) {
      return in.readAllBytes();
    }
  }
}
