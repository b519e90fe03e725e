package org.packwright.tests;

import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** The product's services, as the tests inside Equinox see them. */
public final class Services {
  private static final BundleContext CONTEXT = startProduct();

  private Services() {}

  /** The service of a type. */
  public static <T> T get(Class<T> type) {
    return CONTEXT.getService(
        Objects.requireNonNull(CONTEXT.getServiceReference(type), type.getName()));
  }

  /** The test bundle's context. */
  public static BundleContext context() {
    return CONTEXT;
  }

  private static BundleContext startProduct() {
    Bundle tests = FrameworkUtil.getBundle(Services.class);
    try {
      tests.start();
      for (Bundle bundle : tests.getBundleContext().getBundles()) {
        if (bundle.getSymbolicName().startsWith("org.packwright.")
            && bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
          bundle.start();
        }
      }
    } catch (BundleException e) {
      throw new IllegalStateException(e);
    }
    return tests.getBundleContext();
  }
}
