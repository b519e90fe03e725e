package org.packwright.plugins.maven;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;

/**
 * The API, the conformance kit and the library, each with its POM, sources and Javadoc. The library
 * is the launcher's jar with the headless part of the installation inside.
 */
public final class MavenArtifacts {
  private static final String LIBRARY = "packwright";
  private static final String EMBEDDED = "META-INF/packwright/";
  private static final List<Map.Entry<String, String>> BUNDLES =
      List.of(
          Map.entry("packwright-api", "org.packwright.api"),
          Map.entry("packwright-testkit", "org.packwright.testkit"),
          Map.entry(LIBRARY, "org.packwright.launcher"));

  private final BundleContext context;
  private final Path home;

  MavenArtifacts(BundleContext context, Path home) {
    this.context = context;
    this.home = home;
  }

  /** A bundle's version without its qualifier, as Maven knows it. */
  public static String version(Bundle bundle) {
    Version version = bundle.getVersion();
    return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
  }

  /** Returns the coordinates of what it wrote. */
  List<String> writeTo(Path repository) throws IOException {
    String version = version(context.getBundle());
    List<String> written = new ArrayList<>();
    for (var bundle : BUNDLES) {
      String id = bundle.getKey();
      ArtifactFolder folder = new ArtifactFolder(repository, id, version);
      Path jar =
          plugin(bundle.getValue())
              .orElseThrow(() -> new IOException(home + " lacks " + bundle.getValue()));
      folder.write(".jar", id.equals(LIBRARY) ? library(jar) : Files.readAllBytes(jar));
      folder.copy("-sources.jar", plugin(bundle.getValue() + ".source"));
      folder.copy("-javadoc.jar", plugin("org.packwright.doc"));
      folder.write(".pom", pom(id, version).getBytes(StandardCharsets.UTF_8));
      written.add("org.packwright:" + id + ":" + version);
    }
    return written;
  }

  private String pom(String id, String version) throws IOException {
    try (InputStream template = MavenArtifacts.class.getResourceAsStream(id + ".pom")) {
      return new String(Objects.requireNonNull(template).readAllBytes(), StandardCharsets.UTF_8)
          .replace("__VERSION__", version)
          .replace("__EQUINOX__", version(context.getBundle(0)));
    }
  }

  private byte[] library(Path launcher) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes);
        var in = new ZipInputStream(Files.newInputStream(launcher))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        put(out, entry.getName(), in.readAllBytes());
      }
      for (String path : files("LICENSE", "THIRD-PARTY-NOTICES.md", "licences")) {
        put(out, EMBEDDED + path, Files.readAllBytes(home.resolve(path)));
      }
      List<String> jars = headlessJars();
      put(out, EMBEDDED + "index", String.join("\n", jars).getBytes(StandardCharsets.UTF_8));
      out.setLevel(Deflater.NO_COMPRESSION);
      for (String path : jars) {
        put(out, EMBEDDED + path, Files.readAllBytes(home.resolve(path)));
      }
    }
    return bytes.toByteArray();
  }

  private static void put(ZipOutputStream out, String path, byte[] content) throws IOException {
    out.putNextEntry(new ZipEntry(path));
    out.write(content);
  }

  /** The bundles that are running now with their features, and every platform's libraries. */
  private List<String> headlessJars() throws IOException {
    Set<String> running =
        Stream.of(context.getBundles())
            .filter(bundle -> bundle.getBundleId() != 0)
            .map(bundle -> "plugins/" + bundle.getSymbolicName())
            .collect(Collectors.toSet());
    return files("features", "plugins").stream()
        .filter(path ->
            running.contains(path.replaceFirst("_\\d+\\.\\d+\\.\\d+.*", ""))
                || path.startsWith("plugins/org.packwright.backend.natives.")
                || path.matches("features/(?!org\\.packwright\\.(workbench|sdk)\\.).*"))
        .toList();
  }

  private Optional<Path> plugin(String id) throws IOException {
    return files("plugins").stream()
        .filter(path -> path.startsWith("plugins/" + id + "_"))
        .findFirst()
        .map(home::resolve);
  }

  /** The files at or below some places of the installation, by their paths in it. */
  private List<String> files(String... places) throws IOException {
    List<String> paths = new ArrayList<>();
    for (String place : places) {
      if (Files.exists(home.resolve(place))) {
        try (Stream<Path> all = Files.walk(home.resolve(place))) {
          all.filter(Files::isRegularFile)
              .sorted()
              .forEach(file -> paths.add(home.relativize(file).toString().replace('\\', '/')));
        }
      }
    }
    return paths;
  }
}
