package org.packwright.launcher;

import java.security.CodeSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Lets {@code FrameworkUtil.getBundle} find the bundle of a class on the class path. */
public final class ConnectedBundles implements FrameworkUtilHelper {
  private static volatile @Nullable BundleContext framework;

  static void lookIn(BundleContext context) {
    framework = context;
  }

  @Override
  public Optional<Bundle> getBundle(Class<?> type) {
    BundleContext context = framework;
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (context == null || source == null || source.getLocation() == null) {
      return Optional.empty();
    }
    String path = source.getLocation().getPath();
    return Optional.ofNullable(
        context.getBundle(ClassPathConnector.location(path.substring(path.lastIndexOf('/') + 1))));
  }
}
