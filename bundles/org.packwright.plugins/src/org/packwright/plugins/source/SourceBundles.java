package org.packwright.plugins.source;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.data.InputException;

/** Builds bundles from source against the running product. */
public final class SourceBundles {
  private static final Set<String> OFFERED_BUNDLES =
      Set.of(
          "org.osgi.service.component",
          "org.osgi.service.component.annotations",
          "org.jspecify.jspecify",
          "org.apache.commons.math3");

  private static final String ON_CLASS_PATH = "class-path:";

  /** They are there only while the workbench runs. SWT's classes lie in its platform's fragment. */
  private static final Pattern WORKBENCH_BUNDLES =
      Pattern.compile(
          "org\\.packwright\\.ui\\.api|org\\.eclipse\\.(swt(\\.(gtk|win32|cocoa)\\..*)?|jface)");

  private final List<Path> classPath = new ArrayList<>();

  /** Sources will see the API, OSGi's own, Commons Math and some further jars. */
  public SourceBundles(BundleContext context, List<Path> libraries) {
    classPath.add(fileOf(PackingComponent.class));
    classPath.add(fileOf(Bundle.class));
    for (Bundle bundle : context.getBundles()) {
      String name = String.valueOf(bundle.getSymbolicName());
      if (OFFERED_BUNDLES.contains(name) || WORKBENCH_BUNDLES.matcher(name).matches()) {
        classPath.add(fileOf(bundle));
      }
    }
    classPath.addAll(libraries);
  }

  /** A bundle on the launcher's class path has no file of its own, only its jar's name. */
  private static Path fileOf(Bundle bundle) {
    String location = bundle.getLocation();
    return location.startsWith(ON_CLASS_PATH)
        ? Path.of(
            System.getProperty("packwright.home"),
            "plugins",
            location.substring(ON_CLASS_PATH.length()))
        : bundle.adapt(File.class).toPath();
  }

  /** The API comes from the caller's class path when Packwright is used as a library. */
  private static Path fileOf(Class<?> type) {
    Bundle bundle = FrameworkUtil.getBundle(type);
    if (bundle != null && bundle.getBundleId() != 0) {
      return fileOf(bundle);
    }
    URL location = type.getProtectionDomain().getCodeSource().getLocation();
    try {
      return Path.of(location.toURI());
    } catch (URISyntaxException notEncoded) {
      return new File(location.getPath()).toPath();
    }
  }

  /**
   * The bundle for a one-file plug-in. It is compiled only if the cache has none for this text and
   * this class path.
   *
   * @throws InputException saying why there is none
   */
  public byte[] cached(SourceFile source, Path cache) {
    StringJoiner ingredients =
        new StringJoiner("\n").add(source.name()).add(Runtime.version().toString());
    for (Path entry : classPath) {
      ingredients.add(entry + " " + entry.toFile().length() + " " + entry.toFile().lastModified());
    }
    return new JarCache(cache)
        .get(
            ingredients.add(source.text()).toString(),
            () -> build("plugin." + stem(source.name()), List.of(source)));
  }

  /** Writes the bundle of some source files and folders. */
  public void pack(List<Path> sources, Path jar) {
    if (!jar.toString().endsWith(".jar")) {
      throw new InputException("the bundle's file name must end in .jar, unlike " + jar);
    }
    try {
      List<SourceFile> files = new ArrayList<>();
      for (Path source : sources) {
        files.addAll(sourcesIn(source));
      }
      byte[] content = build(stem(jar.getFileName().toString()), files);
      Files.createDirectories(Objects.requireNonNull(jar.toAbsolutePath().getParent()));
      Files.write(jar, content);
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(jar + " cannot be made: " + e);
    }
  }

  private static List<SourceFile> sourcesIn(Path place) throws IOException {
    if (!Files.exists(place)) {
      throw new InputException("there is no file or folder " + place);
    }
    List<SourceFile> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(place.toRealPath())) {
      for (Path file : files.sorted().toList()) {
        if (file.getFileName().toString().matches("[^.].*\\.java")) {
          sources.add(SourceFile.read(file));
        }
      }
    }
    if (sources.isEmpty()) {
      throw new InputException(place + " holds no Java source");
    }
    return sources;
  }

  private byte[] build(String symbolicName, List<SourceFile> sources) {
    try {
      return Wrapper.bundle(symbolicName, SourceCompiler.compile(sources, classPath), classPath);
    } catch (IOException e) {
      throw new InputException("It cannot be compiled: " + e);
    }
  }

  /** A file's name without its ending, in the letters that a symbolic name may have. */
  private static String stem(String fileName) {
    return Pattern.compile("[^\\w.-]|^\\.|\\.(?=\\.|$)")
        .matcher(fileName.substring(0, fileName.lastIndexOf('.')))
        .replaceAll(other -> "_" + Integer.toHexString(other.group().codePointAt(0)));
  }
}
