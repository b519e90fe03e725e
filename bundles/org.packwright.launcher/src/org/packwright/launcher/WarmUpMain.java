package org.packwright.launcher;

import java.io.IOException;
import java.util.Map;
import org.osgi.framework.BundleException;

/** The entry point of {@code warm-up}, which makes the installation's start-up cache. */
public final class WarmUpMain {
  private WarmUpMain() {}

  /** Exits with status 1 if there is no cache afterwards. */
  public static void main(String[] arguments) throws InterruptedException {
    Installation installation = Installation.fromSystemProperty();
    StartupCache cache = new StartupCache(installation);
    try {
      if (cache.isInUse()) {
        // The cache has started this JVM, for the one step that needs its class path.
        new Headless(installation, Map.of()).closeAndSave(cache.frameworkState());
      } else {
        cache.make();
        System.out.println("Made the start-up cache in " + installation.home().resolve("startup"));
      }
    } catch (IOException | BundleException e) {
      System.err.println("packwright: the start-up cache cannot be made: " + e.getMessage());
      System.exit(1);
    }
  }
}
