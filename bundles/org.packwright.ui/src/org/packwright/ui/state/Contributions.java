package org.packwright.ui.state;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.packwright.ui.widgets.PageOrMessage;
import org.packwright.ui.widgets.Ui;

/** The services of one type that bundles have registered right now. */
public final class Contributions<T> {
  /** Fires when one comes or goes. */
  public final ChangeSignal changed = new ChangeSignal();

  private final Map<ServiceReference<T>, T> services = new ConcurrentHashMap<>();

  Contributions(Class<T> type) {
    new ServiceTracker<T, T>(
        FrameworkUtil.getBundle(Contributions.class).getBundleContext(), type, null) {
      @Override
      public @Nullable T addingService(ServiceReference<T> reference) {
        T service = super.addingService(reference);
        if (service != null) {
          services.put(reference, service);
          changed.fireLater();
        }
        return service;
      }

      @Override
      public void removedService(ServiceReference<T> reference, T service) {
        services.remove(reference);
        super.removedService(reference, service);
        changed.fireLater();
      }
    }.open();
  }

  /** The best-ranked first. */
  public List<T> all() {
    return services.entrySet().stream()
        .sorted(Map.Entry.<ServiceReference<T>, T>comparingByKey().reversed())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Lets a contribution fill a new composite; if it fails, the failure stands in its place. */
  public static Composite createSafely(Composite parent, Consumer<Composite> creation) {
    Composite area = new Composite(parent, SWT.NONE);
    area.setLayout(new FillLayout());
    try {
      creation.accept(area);
    } catch (RuntimeException | LinkageError | AssertionError e) {
      Ui.clear(area);
      area.setLayout(new FillLayout());
      new PageOrMessage(area).showMessage("The plug-in failed to make this view: " + e);
    }
    return area;
  }
}
