package org.packwright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * A folder with {@code features/} and {@code plugins/}. The features say which bundles make up the
 * product on this platform.
 */
public record Installation(Path home) {
  static final String EQUINOX = "org.eclipse.osgi";
  static final String LAUNCHER = "org.packwright.launcher";

  private static final String WORKBENCH_FEATURE = "org.packwright.workbench.feature";
  private static final String SDK_FEATURE = "org.packwright.sdk.feature";
  private static final Set<String> ON_CLASS_PATH = Set.of(EQUINOX, LAUNCHER);

  // An XML parser would add a tenth of a second to every start.
  private static final Pattern PLUGIN = Pattern.compile("<plugin\\s[^>]*>");
  private static final Pattern VERSIONED_JAR = Pattern.compile("(.+?)_\\d+\\.\\d+\\.\\d+.*\\.jar");

  /** The installation that the launch script names. */
  public static Installation fromSystemProperty() {
    return new Installation(
        Path.of(
            Objects.requireNonNull(
                System.getProperty("packwright.home"), "packwright.home is not set")));
  }

  /** The jars to install, with or without those of the workbench. */
  public List<Path> bundles(boolean workbench) throws IOException {
    Map<String, Path> plugins = jarsById("plugins");
    Set<Path> jars = new LinkedHashSet<>();
    for (var feature : jarsById("features").entrySet()) {
      if (!feature.getKey().equals(SDK_FEATURE)
          && (workbench || !feature.getKey().equals(WORKBENCH_FEATURE))) {
        for (String id : pluginIds(feature.getValue())) {
          jars.add(jar(id, plugins));
        }
      }
    }
    return List.copyOf(jars);
  }

  /** Archives for platforms without SWT have none. */
  boolean hasWorkbench() throws IOException {
    return jarsById("features").containsKey(WORKBENCH_FEATURE);
  }

  /** The jar of a bundle. */
  Path jar(String id) throws IOException {
    return jar(id, jarsById("plugins"));
  }

  private Path jar(String id, Map<String, Path> plugins) throws IOException {
    Path jar = plugins.get(id);
    if (jar == null) {
      throw new IOException("the bundle " + id + " is missing from " + home.resolve("plugins"));
    }
    return jar;
  }

  private Map<String, Path> jarsById(String folder) throws IOException {
    Map<String, Path> jars = new TreeMap<>();
    try (Stream<Path> files = Files.list(home.resolve(folder))) {
      for (Path file : files.toList()) {
        Matcher name = VERSIONED_JAR.matcher(file.getFileName().toString());
        if (name.matches()) {
          jars.put(name.group(1), file);
        }
      }
    }
    return jars;
  }

  private static List<String> pluginIds(Path feature) throws IOException {
    List<String> ids = new ArrayList<>();
    try (ZipFile zip = new ZipFile(feature.toFile());
        InputStream xml = zip.getInputStream(zip.getEntry("feature.xml"))) {
      Matcher plugin = PLUGIN.matcher(new String(xml.readAllBytes(), StandardCharsets.UTF_8));
      while (plugin.find()) {
        String id = attribute(plugin.group(), "id", "");
        if (!ON_CLASS_PATH.contains(id)
            && attribute(plugin.group(), "os", os()).equals(os())
            && attribute(plugin.group(), "arch", arch()).equals(arch())) {
          ids.add(id);
        }
      }
    }
    return ids;
  }

  private static String attribute(String element, String name, String fallback) {
    int start = element.indexOf(" " + name + "=\"");
    if (start < 0) {
      return fallback;
    }
    start += name.length() + 3;
    return element.substring(start, element.indexOf('"', start));
  }

  static String os() {
    String name = System.getProperty("os.name");
    return name.startsWith("Windows") ? "win32" : name.startsWith("Mac") ? "macosx" : "linux";
  }

  static String arch() {
    return System.getProperty("os.arch").replace("amd64", "x86_64");
  }
}
