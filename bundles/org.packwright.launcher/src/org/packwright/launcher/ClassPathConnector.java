package org.packwright.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectContent.ConnectEntry;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Makes bundles of jars that are on the class path, by OSGi Connect. The JVM links classes ahead of
 * time only for its own class loaders. Plug-ins still get a loader each, and see only their
 * imports.
 */
final class ClassPathConnector implements ModuleConnector {
  private final Map<String, Path> jarsByLocation = new HashMap<>();

  ClassPathConnector(List<Path> jars) {
    jars.forEach(jar -> jarsByLocation.put(location(jar.getFileName().toString()), jar));
  }

  /** Without the folder, so that a saved state of the framework moves with its installation. */
  static String location(String fileName) {
    return "class-path:" + fileName;
  }

  @Override
  public void initialize(File storage, Map<String, String> configuration) {}

  @Override
  public Optional<ConnectModule> connect(String location) {
    return Optional.ofNullable(jarsByLocation.get(location))
        .map(jar -> () -> new JarContent(new ZipFile(jar.toFile())));
  }

  @Override
  public Optional<BundleActivator> newBundleActivator() {
    return Optional.empty();
  }

  /** The jar stays open as long as the process lives, as it does for the class loader. */
  private record JarContent(ZipFile jar) implements ConnectContent {
    @Override
    public Optional<Map<String, String>> getHeaders() {
      return Optional.empty();
    }

    @Override
    public Iterable<String> getEntries() {
      return jar.stream().map(ZipEntry::getName).toList();
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
      return Optional.ofNullable(jar.getEntry(path)).map(entry -> new JarEntry(jar, entry));
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
      return Optional.of(ClassLoader.getSystemClassLoader());
    }

    @Override
    public void open() {}

    @Override
    public void close() {}
  }

  private record JarEntry(ZipFile jar, ZipEntry entry) implements ConnectEntry {
    @Override
    public String getName() {
      return entry.getName();
    }

    @Override
    public long getContentLength() {
      return entry.getSize();
    }

    @Override
    public long getLastModified() {
      return entry.getTime();
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return jar.getInputStream(entry);
    }
  }
}
