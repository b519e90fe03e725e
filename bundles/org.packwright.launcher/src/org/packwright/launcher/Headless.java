package org.packwright.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    // Equinox would otherwise keep a program alive that forgets to close its framework.
    configuration.put("osgi.framework.activeThreadType", "daemon");
    configuration.put("equinox.resolver.thread.count", "1");
    StartupCache cache = new StartupCache(installation);
    boolean connected = cache.isInUse();
    if (connected && Files.isDirectory(cache.frameworkState())) {
      Folders.copy(cache.frameworkState(), storage);
    }
    framework =
        new EquinoxFactory()
            .newFramework(configuration, connected ? new ClassPathConnector(jars) : null);
    try {
      framework.start();
      if (connected) {
        ConnectedBundles.lookIn(context());
      }
      startAll(jars, connected);
    } catch (BundleException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private void startAll(List<Path> jars, boolean connected) throws BundleException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      // Equinox takes the path after "file:" literally, so it must not be URL-encoded.
      String location =
          connected
              ? ClassPathConnector.location(jar.getFileName().toString())
              : "reference:file:" + jar.toAbsolutePath();
      bundles.add(context().installBundle(location));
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
    stop();
    removeStorage();
  }

  /** Closes, and keeps what Equinox knows of the bundles. */
  void closeAndSave(Path state) throws IOException {
    stop();
    Folders.copy(storage, state);
    removeStorage();
  }

  private void stop() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLISECONDS);
    } catch (BundleException e) {
      System.err.println("packwright: the framework did not stop cleanly: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Removes the storage alone, for a process that is about to end. */
  void removeStorage() {
    Folders.remove(storage);
  }
}
