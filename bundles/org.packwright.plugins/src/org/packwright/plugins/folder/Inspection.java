package org.packwright.plugins.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.PackingComponent;

/** What a started bundle has registered, and what went wrong in doing so. */
final class Inspection {
  private final BundleContext context;
  private final Bundle bundle;
  private final List<String> components = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  Inspection(BundleContext context, Bundle bundle) {
    this.context = context;
    this.bundle = bundle;
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
      if (isComponent(service)) {
        inspect(service);
      }
    }
    components.sort(null);
    if (Bundles.isPlugin(bundle)) {
      using(context.getServiceReference(ServiceComponentRuntime.class), this::inspectDeclarations);
      if (services == null
          && remarks.isEmpty()
          && bundle.getHeaders().get(Constants.EXPORT_PACKAGE) == null) {
        remarks.add(
            "It registers nothing. A component is a public class with @Component that itself"
                + " implements its kind's interface, such as BranchingRule.");
      }
    }
  }

  /** The components, each as kind and id. */
  List<String> components() {
    return components;
  }

  /** Why the bundle is unfit to run. */
  List<String> faults() {
    return faults;
  }

  /** Why a component of the bundle is not to be seen. */
  List<String> remarks() {
    return remarks;
  }

  private static boolean isComponent(ServiceReference<?> service) {
    return Stream.of((String[]) service.getProperty(Constants.OBJECTCLASS))
        .anyMatch(type -> type.startsWith("org.packwright.api."));
  }

  private void inspect(ServiceReference<?> reference) {
    using(
        reference,
        service -> {
          if (service instanceof PackingComponent component) {
            try {
              components.add(component.kind().id() + " " + component.descriptor().id());
              if (Bundles.isPlugin(bundle)) {
                using(
                    context.getServiceReference(Catalog.class),
                    catalog -> findRival(catalog, component));
              }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
              faults.add("The descriptor of " + component.getClass().getName() + " fails: " + e);
            }
          }
        });
  }

  private void findRival(Catalog catalog, PackingComponent component) {
    String id = component.descriptor().id();
    for (Catalog.Entry entry : catalog.entries()) {
      if (entry.kind() == component.kind()
          && entry.id().equals(id)
          && !entry.bundle().equals(bundle.getSymbolicName())) {
        remarks.add(
            "Its "
                + entry.kind().id()
                + " "
                + id
                + " is hidden by that of "
                + entry.bundle()
                + ". Choose another id, or take its place with"
                + " @Component(property = \"service.ranking:Integer=1\").");
      }
    }
  }

  private void inspectDeclarations(ServiceComponentRuntime runtime) {
    for (var description : runtime.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(description)) {
        if (state.failure != null) {
          faults.add(
              description.implementationClass + " cannot be created: " + rootCause(state.failure));
        }
        for (var reference : state.unsatisfiedReferences) {
          Stream.of(description.references)
              .filter(declared -> declared.name.equals(reference.name))
              .forEach(declared ->
                  remarks.add(
                      description.implementationClass
                          + " waits for a service "
                          + declared.interfaceName
                          + ", which no bundle registers."));
        }
      }
    }
  }

  private static String rootCause(String stackTrace) {
    if (stackTrace.contains("InstantiationException: Constructor not found")) {
      return "it must be a public class with a public constructor, and static if it is nested.";
    }
    String marker = "Caused by: ";
    int cause = stackTrace.lastIndexOf(marker);
    return stackTrace
        .substring(cause < 0 ? 0 : cause + marker.length())
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst(
            "^java.lang.ExceptionInInitializerError: Exception (.*) \\[in thread.*", "$1");
  }

  private <T> void using(@Nullable ServiceReference<T> reference, Consumer<T> action) {
    T service = reference == null ? null : context.getService(reference);
    if (service != null) {
      try {
        action.accept(service);
      } finally {
        context.ungetService(reference);
      }
    }
  }
}
