package org.packwright.io.table;

import java.util.Optional;
import org.packwright.api.data.Fields;

/** Values whose keys, such as {@code truck.weight}, may lead into nested objects. */
final class DottedKeys {
  private DottedKeys() {}

  static Optional<Object> get(Fields data, String key) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      return Optional.ofNullable(data.get(key));
    }
    return data.get(key.substring(0, dot)) instanceof Fields inner
        ? get(inner, key.substring(dot + 1))
        : Optional.empty();
  }

  static Fields with(Fields data, String key, Object value) {
    int dot = key.indexOf('.');
    if (dot < 0) {
      return data.with(key, value);
    }
    String outer = key.substring(0, dot);
    return data.with(
        outer,
        with(data.has(outer) ? data.object(outer) : Fields.EMPTY, key.substring(dot + 1), value));
  }
}
