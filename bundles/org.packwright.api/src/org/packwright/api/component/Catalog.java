package org.packwright.api.component;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The components registered right now. An OSGi service; not for clients to implement. */
@ProviderType
public interface Catalog {
  /**
   * A registered component.
   *
   * @param bundle the symbolic name of the bundle that provides it
   */
  record Entry(PackingComponent component, String bundle) {
    /** The component's kind. */
    public Kind kind() {
      return component.kind();
    }

    /** The component's id. */
    public String id() {
      return component.descriptor().id();
    }
  }

  /**
   * All components by kind, then id. Of several with one kind and id, the best-ranked service
   * counts; among equals a plug-in's comes before a built-in, and then the oldest.
   */
  List<Entry> entries();

  /** The components that cannot work here. */
  List<Unavailable> unavailable();

  /** Calls the listener, on any thread, after each change, until the returned action is run. */
  Runnable watch(Runnable listener);

  /** The components of one kind, given by its interface. */
  default <T extends PackingComponent> List<T> all(Class<T> type) {
    return entries().stream()
        .map(Entry::component)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** The component of a kind with this id. */
  default <T extends PackingComponent> Optional<T> find(Class<T> type, String id) {
    return all(type).stream()
        .filter(component -> component.descriptor().id().equals(id))
        .findFirst();
  }
}
