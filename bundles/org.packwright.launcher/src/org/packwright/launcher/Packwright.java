package org.packwright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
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
import org.packwright.api.run.Result;
import org.packwright.api.variant.InstanceReader;

/**
 * Packwright as a library for plain Java. It runs a private OSGi framework that shares the API with
 * the caller. Thread-safe; starting takes about a second, so keep one for many runs.
 *
 * {@snippet :
 * try (Packwright packwright = Packwright.start()) {
 *   Instance instance = packwright.read(Path.of("order.json")).getFirst();
 *   Result result = packwright.engine().solve(Request.of(instance));
 * }
 * }
 */
public final class Packwright implements AutoCloseable {
  private static final String API_JAR = "org.packwright.api_";

  private final Headless headless;
  private final @Nullable Path unpacked;
  private final Thread atExit = new Thread(this::stop, "packwright-exit");

  private Packwright(Headless headless, @Nullable Path unpacked) {
    this.headless = headless;
    this.unpacked = unpacked;
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  /**
   * Starts the solver that the Maven artifact {@code org.packwright:packwright} carries, without
   * any plug-ins folder.
   *
   * @throws IOException if this class comes from another jar, or nothing can be written to the
   *     temporary folder
   * @since 1.1
   */
  public static Packwright start() throws IOException {
    Path home = Files.createTempDirectory("packwright-");
    try {
      EmbeddedInstallation.unpack(home);
      return new Packwright(framework(home), home);
    } catch (IOException | RuntimeException e) {
      Folders.remove(home);
      throw e;
    }
  }

  /**
   * Starts an installation, without any plug-ins folder. The class path needs its jars of the API,
   * the launcher and Equinox.
   *
   * @param home the folder that holds {@code features} and {@code plugins}
   * @throws IOException if it is no working installation
   */
  public static Packwright start(Path home) throws IOException {
    return new Packwright(framework(home), null);
  }

  private static Headless framework(Path home) throws IOException {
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
      return new Headless(
          installation, jars, Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, packages));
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
   * The picture of an instance's result, as an SVG document.
   *
   * @since 1.1
   */
  public String svg(Instance instance, Result result) {
    @SuppressWarnings("unchecked")
    BiFunction<Instance, Result, String> drawing =
        service(BiFunction.class, "(packwright.draw=svg)");
    return drawing.apply(instance, result);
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

  /** Stops the framework. End all runs first. The end of the JVM does the same. */
  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException alreadyExiting) {
      // Stopping twice does no harm.
    }
  }

  private void stop() {
    headless.close();
    if (unpacked != null) {
      Folders.remove(unpacked);
    }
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
