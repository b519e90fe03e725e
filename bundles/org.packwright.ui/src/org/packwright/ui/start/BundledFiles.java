package org.packwright.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.ui.state.Workspace;

/** The examples and the manual, which the build copies into this bundle. */
final class BundledFiles {

  private static final Bundle BUNDLE = FrameworkUtil.getBundle(BundledFiles.class);

  private BundledFiles() {}

  /** Those that can be read without further options, by variant and name. */
  static List<Instance> examples(Workspace workspace) throws IOException {
    var entries = BUNDLE.findEntries("bundled/examples", "*.json", false);
    List<Instance> examples = new ArrayList<>();
    for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
      readable(workspace, entry.getPath())
          .filter(instance -> instance.data().has("problem"))
          .ifPresent(examples::add);
    }
    examples.sort(
        Comparator.comparing(Instance::variant)
            .thenComparing(Instance::name, String.CASE_INSENSITIVE_ORDER));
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

  /** The manual's pages, by their paths under docs. */
  static List<String> manualPages() {
    var entries = BUNDLE.findEntries("bundled/docs", "*.md", true);
    return (entries == null ? List.<URL>of() : Collections.list(entries))
        .stream()
            .map(entry -> entry.getPath().replaceFirst(".*bundled/docs/", ""))
            .sorted()
            .toList();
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
