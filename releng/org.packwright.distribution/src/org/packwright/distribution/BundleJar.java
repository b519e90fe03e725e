package org.packwright.distribution;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A bundle of the product, with the licence files that it carries, by their path in the jar. */
record BundleJar(
    Path file, String id, String version, String platformFilter, Map<String, byte[]> licenceFiles) {
  private static final Pattern LICENCE_FILE =
      Pattern.compile(
          "(?i)about\\.html|(about_files|licen[cs]es?)/[^/]+|(META-INF/)?[^/]*(licen[cs]e|notice)[^/]*");

  static List<BundleJar> allIn(Path plugins) throws IOException {
    List<BundleJar> bundles = new ArrayList<>();
    try (Stream<Path> files = Files.list(plugins)) {
      for (Path file : files.sorted().toList()) {
        bundles.add(read(file));
      }
    }
    return bundles;
  }

  private static BundleJar read(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Map<String, byte[]> licenceFiles = new TreeMap<>();
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (LICENCE_FILE.matcher(entry.getName()).matches()) {
          try (InputStream in = jar.getInputStream(entry)) {
            licenceFiles.put(entry.getName(), in.readAllBytes());
          }
        }
      }
      Attributes headers = jar.getManifest().getMainAttributes();
      return new BundleJar(
          file,
          headers.getValue("Bundle-SymbolicName").split(";")[0].strip(),
          headers.getValue("Bundle-Version"),
          Objects.requireNonNullElse(headers.getValue("Eclipse-PlatformFilter"), ""),
          licenceFiles);
    }
  }

  boolean runsOn(Platform platform) {
    return !platformFilter.contains("osgi.os")
        || (platformFilter.contains("osgi.os=" + platform.os())
            && platformFilter.contains("osgi.arch=" + platform.arch()));
  }
}
