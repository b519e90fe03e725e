package org.packwright.tests.plugins;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.packwright.plugins.Plugin;
import org.packwright.plugins.PluginFolder;
import org.packwright.tests.Services;

/** A plug-ins folder of one test, with a cache of its own. Closing it unloads everything. */
final class Sandbox implements AutoCloseable {
  static final Path CHECKOUT = Path.of(System.getProperty("packwright.checkout"));
  private static final String CACHE_PROPERTY = "packwright.cache";

  private static byte[] conflicts;

  final PluginFolder plugins = Services.get(PluginFolder.class);
  final Path root;
  final Path folder;

  Sandbox(Path root) throws IOException {
    this.root = root;
    folder = Files.createDirectories(root.resolve("plug ins"));
    System.setProperty(CACHE_PROPERTY, root.resolve("cache").toString());
    plugins.open(folder);
  }

  /** The source of a bound that proves nothing and has the given description. */
  static String bound(String id, String description) {
    return """
    import org.osgi.service.component.annotations.Component;
    import org.packwright.api.component.Descriptor;
    import org.packwright.api.solve.*;

    @Component
    public class Probe implements Bound {
      public Descriptor descriptor() {
        return Descriptor.of("%s", "%s");
      }

      public Worker start(Context context) {
        return problem -> Long.MIN_VALUE;
      }
    }
    """
        .formatted(id, description);
  }

  /** A bundle that consists of its manifest. */
  static byte[] emptyBundle(String... headers) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    for (String header : headers) {
      manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
      manifest.getMainAttributes().putValue(header.split(": ")[0], header.split(": ")[1]);
    }
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    new JarOutputStream(jar, manifest).close();
    return jar.toByteArray();
  }

  /** Adds the example variant, which is compiled once for all tests. */
  void addConflicts() throws IOException {
    if (conflicts == null) {
      Path jar = root.resolve("conflicts.jar");
      plugins.pack(List.of(CHECKOUT.resolve("examples/plugins/conflicts")), jar);
      conflicts = Files.readAllBytes(jar);
    }
    save("conflicts.jar", conflicts);
  }

  /** What a file of this name holds for a source: the text, or the bundle made from it. */
  byte[] contentOf(String name, String source) throws IOException {
    if (name.endsWith(".java")) {
      return source.getBytes(StandardCharsets.UTF_8);
    }
    Path jar = root.resolve("probe.jar");
    plugins.pack(List.of(Files.writeString(root.resolve("Probe.java"), source)), jar);
    return Files.readAllBytes(jar);
  }

  Plugin save(String name, String source) throws IOException {
    return save(name, source.getBytes(StandardCharsets.UTF_8));
  }

  /** Saves as careful editors do, by renaming, and has the folder take it up. */
  Plugin save(String name, byte[] content) throws IOException {
    Files.move(
        Files.write(root.resolve("saving"), content),
        folder.resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
    plugins.refresh();
    return plugin(name);
  }

  void delete(String name) throws IOException {
    Files.delete(folder.resolve(name));
    plugins.refresh();
  }

  Plugin plugin(String name) {
    return plugins.plugins().stream()
        .filter(plugin -> plugin.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() throws IOException {
    plugins.open(Files.createDirectories(root.resolve("empty")));
    System.clearProperty(CACHE_PROPERTY);
  }
}
