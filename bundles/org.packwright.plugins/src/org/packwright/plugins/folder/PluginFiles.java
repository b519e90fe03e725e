package org.packwright.plugins.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.packwright.api.data.InputException;

/** The files of a plug-ins folder. */
record PluginFiles(Path folder) {
  private static final String WORKBENCH_API = "org.packwright.workbench";

  /** Changes whenever its file does. */
  record Stamp(long size, FileTime modified, @Nullable Object key) {}

  static boolean isSource(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  /** Hidden files are the swap, lock and resource files of editors and file managers. */
  static boolean isPlugin(String name) {
    return !name.startsWith(".")
        && (isSource(name) || name.toLowerCase(Locale.ROOT).endsWith(".jar"));
  }

  /** Whether a file needs the workbench's API. Elsewhere it stays stopped, which is no fault. */
  boolean isForWorkbench(String name) {
    Path file = folder.resolve(name);
    try {
      if (isSource(name)) {
        // Without its zero bytes, UTF-16 reads like any other encoding.
        return Pattern.compile("import\\s+" + Pattern.quote(WORKBENCH_API + "."))
            .matcher(Files.readString(file, StandardCharsets.ISO_8859_1).replace("\0", ""))
            .find();
      }
      try (JarFile jar = new JarFile(file.toFile())) {
        Manifest manifest = jar.getManifest();
        String imports =
            manifest == null
                ? ""
                : String.valueOf(manifest.getMainAttributes().getValue(Constants.IMPORT_PACKAGE));
        return Stream.of(imports.replaceAll("\"[^\"]*\"", "").split(","))
            .anyMatch(
                entry -> entry.strip().startsWith(WORKBENCH_API) && !entry.contains("optional"));
      }
    } catch (IOException e) {
      return false;
    }
  }

  /** The plug-in files by name; none if the folder is absent. */
  Map<String, Stamp> stamps() {
    Map<String, Stamp> stamps = new TreeMap<>();
    if (!Files.isDirectory(folder)) {
      return stamps;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (isPlugin(name) && Files.isRegularFile(file)) {
          stampOf(file).ifPresent(stamp -> stamps.put(name, stamp));
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      throw new InputException("the plug-ins folder " + folder + " cannot be read: " + e);
    }
    return stamps;
  }

  private static Optional<Stamp> stampOf(Path file) throws IOException {
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(new Stamp(about.size(), about.lastModifiedTime(), about.fileKey()));
    } catch (NoSuchFileException deletedMeanwhile) {
      return Optional.empty();
    }
  }

  /** Copies a file in under a hidden name first, so that nobody loads half of it. */
  void add(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("there is no file " + file);
    }
    String name = file.getFileName().toString();
    if (!isPlugin(name)) {
      throw new InputException(
          name + " is no plug-in: that takes a .jar or a .java file, not hidden");
    }
    Path target = folder.resolve(name);
    try {
      if (Files.exists(target) && Files.mismatch(file, target) < 0) {
        return;
      }
      Path partial = Files.createDirectories(folder).resolve("." + name + ".part");
      Files.write(partial, Files.readAllBytes(file));
      if (Files.exists(target)) {
        Files.copy(target, freePlaceAmongRemoved(name));
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(name + " cannot be copied to " + folder + ": " + e);
    }
  }

  /** The file may be its author's only copy, so it is kept. */
  void putAside(String name) {
    try {
      Files.move(folder.resolve(name), freePlaceAmongRemoved(name));
    } catch (IOException e) {
      throw new InputException(name + " cannot be moved out of " + folder + ": " + e);
    }
  }

  private Path freePlaceAmongRemoved(String name) throws IOException {
    Path removed = Files.createDirectories(folder.resolve("removed"));
    Path place = removed.resolve(name);
    for (int number = 2; Files.exists(place); number++) {
      place = removed.resolve(number + "-" + name);
    }
    return place;
  }
}
