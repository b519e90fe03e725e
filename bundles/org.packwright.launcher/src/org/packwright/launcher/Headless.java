package org.packwright.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleRevision;

/**
 * A running framework without the workbench. Its storage is private and temporary, so any number
 * can run from one read-only installation.
 */
public final class Headless implements AutoCloseable {
  private static final long STOP_MILLISECONDS = 2000;

  private final Path storage;
  private final Framework framework;

  /** Starts all bundles, with further framework properties. */
  public Headless(Installation installation, Map<String, String> properties)
      throws IOException, BundleException {
    this(installation, installation.bundles(false), properties);
  }

  Headless(Installation installation, List<Path> jars, Map<String, String> properties)
      throws IOException, BundleException {
    storage = Files.createTempDirectory("packwright-");
    Map<String, String> configuration = new HashMap<>(properties);
    configuration.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    configuration.put("packwright.home", installation.home().toString());
    configuration.put("osgi.locking", "none");
    // Equinox saves unsaved state in a shutdown hook, which would race with the removal of the
    // storage.
    configuration.put("eclipse.stateSaveDelayInterval", "1500");
    framework = new EquinoxFactory().newFramework(configuration);
    try {
      framework.start();
      startAll(jars);
    } catch (BundleException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private void startAll(List<Path> jars) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      // Equinox takes the path after "file:" literally, so it must not be URL-encoded.
      bundles.add(context().installBundle("reference:file:" + jar.toAbsolutePath()));
    }
    for (Bundle bundle : bundles) {
      if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    }
  }

  /** The system bundle's context. */
  public BundleContext context() {
    return framework.getBundleContext();
  }

  /** Stops the framework and removes its storage. */
  @Override
  public void close() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLISECONDS);
    } catch (BundleException e) {
      System.err.println("packwright: the framework did not stop cleanly: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    removeStorage();
  }

  /** Removes the storage alone, for a process that is about to end. */
  void removeStorage() {
    try (Stream<Path> files = Files.walk(storage)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // What is left lies in the system's temporary folder and does no harm.
    }
  }
}
