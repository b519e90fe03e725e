package org.packwright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.packwright.api.component.Catalog;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.run.Engine;
import org.packwright.api.variant.InstanceReader;

/**
 * Packwright as a library for plain Java. It runs a private framework that shares the API with the
 * caller, whose class path needs this jar, the API's and Equinox's. Thread-safe; starting takes
 * most of a second, so keep one for many runs.
 */
public final class Packwright implements AutoCloseable {
  private static final String API_JAR = "org.packwright.api_";

  private final Headless headless;

  private Packwright(Headless headless) {
    this.headless = headless;
  }

  /**
   * Starts an installation, without any plug-ins folder.
   *
   * @param home the folder that holds {@code features} and {@code plugins}
   * @throws IOException if it is no working installation
   */
  public static Packwright start(Path home) throws IOException {
    if (!Files.isDirectory(home.resolve("features"))
        || !Files.isDirectory(home.resolve("plugins"))) {
      throw new IOException(
          home + " is no installation of Packwright: it lacks the folders features and plugins");
    }
    Installation installation = new Installation(home);
    List<Path> jars = new ArrayList<>(installation.bundles(false));
    Path api =
        jars.stream()
            .filter(jar -> jar.getFileName().toString().startsWith(API_JAR))
            .findFirst()
            .orElseThrow(() -> new IOException(home + " lacks the API bundle"));
    jars.remove(api);
    try (JarFile jar = new JarFile(api.toFile())) {
      String packages = jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
      return new Packwright(
          new Headless(
              installation, jars, Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packages)));
    } catch (BundleException e) {
      throw new IOException(home + " does not start: " + e.getMessage(), e);
    }
  }

  /** Runs pipelines. */
  public Engine engine() {
    return service(Engine.class, null);
  }

  /** The registered components. */
  public Catalog catalog() {
    return service(Catalog.class, null);
  }

  /** Reads instances, with options or from memory. */
  public InstanceReader reader() {
    return service(InstanceReader.class, null);
  }

  /**
   * The instances in a file of any known layout.
   *
   * @throws InputException with file, line and cause
   */
  public List<Instance> read(Path file) {
    return reader().read(file, Map.of());
  }

  /**
   * Loads the plug-ins of a folder, in place of any loaded before.
   *
   * @throws InputException if there is no such folder, or with the faults of those plug-ins that do
   *     not work; the others are loaded
   */
  public void loadPlugins(Path folder) {
    @SuppressWarnings("unchecked")
    Function<Path, List<String>> loader = service(Function.class, "(packwright.load=plugins)");
    List<String> faults = loader.apply(folder);
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
  }

  /** Stops the framework. End all runs first. */
  @Override
  public void close() {
    headless.close();
  }

  private <T> T service(Class<T> type, @Nullable String filter) {
    BundleContext context = headless.context();
    if (context == null) {
      throw new IllegalStateException("this Packwright is closed");
    }
    try {
      for (ServiceReference<T> reference : context.getServiceReferences(type, filter)) {
        return context.getService(reference);
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
    throw new IllegalStateException("the installation has no service " + type.getSimpleName());
  }
}
