package org.packwright.api.component;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.packwright.api.data.InputException;

/**
 * The values that a user gave to one component's parameters.
 *
 * @param values the texts as entered, by parameter name
 */
public record Settings(Map<String, String> values) {
  /** Every parameter at its default. */
  public static final Settings DEFAULTS = new Settings(Map.of());

  /** Copies the values, sorted by name. */
  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /**
   * The parameter's value, or its default. It is parsed on each call: read it once, outside loops.
   */
  public <T> T get(Parameter<T> parameter) {
    String text = values.get(parameter.name());
    return text == null ? parameter.fallback() : parameter.parse(text);
  }

  /** These settings with one value set. */
  public Settings with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(name, value);
    return new Settings(changed);
  }

  /**
   * Holds the values against parameter declarations.
   *
   * @throws InputException for an unknown name or an invalid value
   */
  public void check(String componentId, List<Parameter<?>> declared) {
    values.forEach((name, text) -> {
      Parameter<?> parameter =
          declared.stream()
              .filter(p -> p.name().equals(name))
              .findFirst()
              .orElseThrow(() ->
                  new InputException(
                      componentId
                          + " has no parameter \""
                          + name
                          + "\"; it has "
                          + (declared.isEmpty()
                              ? "none"
                              : declared.stream()
                                  .map(Parameter::name)
                                  .collect(Collectors.joining(", ")))));
      try {
        parameter.parse(text);
      } catch (InputException e) {
        throw new InputException(componentId + "." + e.problem());
      }
    });
  }
}
