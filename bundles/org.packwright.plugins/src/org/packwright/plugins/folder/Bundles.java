package org.packwright.plugins.folder;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.packwright.api.data.InputException;

/** The framework's operations on the bundles of plug-ins. */
record Bundles(BundleContext context) {
  private static final String LOCATION = "packwright-plugin:";
  private static final long REFRESH_SECONDS = 10;
  private static final AtomicLong INSTALLED = new AtomicLong();

  static boolean isPlugin(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  static boolean isFragment(Bundle bundle) {
    return (bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
  }

  /** Installs a copy of a jar next to the version that it is to replace. */
  Bundle install(String name, byte[] jar, @Nullable Bundle previous) {
    CollisionHook tolerance = (_, _, collisions) -> collisions.remove(previous);
    ServiceRegistration<?> hook = context.registerService(CollisionHook.class, tolerance, null);
    try {
      Bundle bundle =
          context.installBundle(
              LOCATION + INSTALLED.incrementAndGet() + "/" + name, new ByteArrayInputStream(jar));
      if (bundle.getSymbolicName() == null) {
        bundle.uninstall();
        throw new InputException(
            "It is no OSGi bundle: its manifest has no Bundle-SymbolicName. Build it with bnd or"
                + " with \"packwright plugin pack\".");
      }
      return bundle;
    } catch (BundleException e) {
      throw new InputException(
          switch (e.getType()) {
            case BundleException.DUPLICATE_BUNDLE_ERROR ->
                "A bundle of the same name and version is loaded already; remove one of the two.";
            case BundleException.MANIFEST_ERROR -> "Its manifest is faulty: " + e.getMessage();
            default -> "It is no readable jar file; it may be damaged or incomplete.";
          });
    } finally {
      hook.unregister();
    }
  }

  /** Uninstalls a bundle and rewires its users, so that its class loader can go. */
  void uninstall(Bundle bundle) {
    try {
      bundle.uninstall();
      CountDownLatch done = new CountDownLatch(1);
      wiring().refreshBundles(List.of(bundle), _ -> done.countDown());
      done.await(REFRESH_SECONDS, TimeUnit.SECONDS);
    } catch (BundleException e) {
      throw new IllegalStateException(bundle + " cannot be uninstalled", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A framework with lasting storage remembers the plug-ins of its last launch. */
  void uninstallLeftovers() {
    for (Bundle bundle : context.getBundles()) {
      if (isPlugin(bundle)) {
        uninstall(bundle);
      }
    }
  }

  boolean hasWorkbench() {
    return Stream.of(context.getBundles())
        .anyMatch(bundle -> "org.packwright.ui.api".equals(bundle.getSymbolicName()));
  }

  FrameworkWiring wiring() {
    return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
  }
}
