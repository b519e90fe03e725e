package org.packwright.cli;

import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.packwright.api.component.Catalog;
import org.packwright.api.component.PackingComponent;
import org.packwright.api.data.InputException;
import org.packwright.api.data.Instance;
import org.packwright.api.variant.Variant;

/** What a command works with: the terminal, and services that start only when it asks for them. */
record Session(BundleContext context, Terminal terminal) {
  <T> T service(Class<T> type) {
    ServiceReference<T> reference = context.getServiceReference(type);
    T service = reference == null ? null : context.getService(reference);
    if (service == null) {
      throw new IllegalStateException("the installation lacks the service " + type.getName());
    }
    return service;
  }

  Catalog catalog() {
    return service(Catalog.class);
  }

  /** The component that a user named. */
  <T extends PackingComponent> T component(Class<T> type, String noun, String id) {
    return catalog()
        .find(type, id)
        .orElseThrow(() ->
            new InputException("there is no " + noun + " \"" + id + "\"; there are " + ids(type)));
  }

  Variant variantOf(Instance instance) {
    return component(Variant.class, "problem", instance.variant());
  }

  String ids(Class<? extends PackingComponent> type) {
    List<String> ids = catalog().all(type).stream().map(each -> each.descriptor().id()).toList();
    return ids.isEmpty() ? "none" : String.join(", ", ids);
  }
}
