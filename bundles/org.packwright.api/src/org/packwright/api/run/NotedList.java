package org.packwright.api.run;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;

/**
 * An unmodifiable list with a note, which does not count for equality. A released record cannot
 * gain a component, as that would break record patterns, so one of its lists carries what is new.
 */
final class NotedList<E> extends AbstractList<E> {
  private final List<E> elements;
  private final Object note;

  NotedList(List<E> elements, Object note) {
    this.elements = List.copyOf(elements);
    this.note = note;
  }

  static <N> Optional<N> noteOf(List<?> list, Class<N> type) {
    return list instanceof NotedList<?> noted && type.isInstance(noted.note)
        ? Optional.of(type.cast(noted.note))
        : Optional.empty();
  }

  @Override
  public E get(int index) {
    return elements.get(index);
  }

  @Override
  public int size() {
    return elements.size();
  }
}
