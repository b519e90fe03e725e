package org.packwright.api.component;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.packwright.api.data.InputException;

/**
 * A component's parameter, declared once with its type, default, range and description.
 *
 * @param <T> {@code Integer}, {@code Double}, {@code Boolean} or {@code String}
 */
public final class Parameter<T> {
  /** How a value is entered. */
  public enum Type {
    INTEGER,
    NUMBER,
    FLAG,
    CHOICE
  }

  private final String name;
  private final Type type;
  private final T fallback;
  private final List<T> range;
  private final String description;
  private final Function<String, Optional<T>> parser;

  private Parameter(
      String name,
      Type type,
      T fallback,
      List<T> range,
      String description,
      Function<String, Optional<T>> parser) {
    this.name = name;
    this.type = type;
    this.fallback = fallback;
    this.range = range;
    this.description = description;
    this.parser = parser;
    parse(fallback.toString());
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Parameter<Integer> integer(
      String name, int fallback, int least, int most, String description) {
    return new Parameter<>(
        name,
        Type.INTEGER,
        fallback,
        List.of(least, most),
        description,
        text ->
            Optional.of(new BigDecimal(text).intValueExact()).filter(v -> least <= v && v <= most));
  }

  /** A real number from {@code least} to {@code most}. */
  public static Parameter<Double> number(
      String name, double fallback, double least, double most, String description) {
    return new Parameter<>(
        name,
        Type.NUMBER,
        fallback,
        List.of(least, most),
        description,
        text ->
            Optional.of(new BigDecimal(text).doubleValue()).filter(v -> least <= v && v <= most));
  }

  /** True or false. */
  public static Parameter<Boolean> flag(String name, boolean fallback, String description) {
    return new Parameter<>(
        name,
        Type.FLAG,
        fallback,
        List.of(false, true),
        description,
        text ->
            Optional.of(text)
                .filter(t -> t.equals("true") || t.equals("false"))
                .map(Boolean::valueOf));
  }

  /** One of some words. */
  public static Parameter<String> choice(
      String name, String fallback, List<String> choices, String description) {
    List<String> words = List.copyOf(choices);
    return new Parameter<>(
        name,
        Type.CHOICE,
        fallback,
        words,
        description,
        text -> Optional.of(text).filter(words::contains));
  }

  /** The name after the dot in {@code --set ID.NAME=VALUE}. */
  public String name() {
    return name;
  }

  /** How a value is entered. */
  public Type type() {
    return type;
  }

  /** The default. */
  public T fallback() {
    return fallback;
  }

  /** The least and the greatest value of a number; otherwise all values. */
  public List<T> range() {
    return range;
  }

  /** What the parameter does, for users. */
  public String description() {
    return description;
  }

  /** The valid values in words. */
  public String expected() {
    return switch (type) {
      case INTEGER -> "a whole number from " + range.get(0) + " to " + range.get(1);
      case NUMBER -> "a number from " + range.get(0) + " to " + range.get(1);
      case FLAG -> "true or false";
      case CHOICE ->
          "one of " + range.stream().map(Object::toString).collect(Collectors.joining(", "));
    };
  }

  /**
   * The value that a text stands for.
   *
   * @throws InputException if it is not a valid one
   */
  public T parse(String text) {
    Optional<T> value;
    try {
      value = parser.apply(text.strip());
    } catch (NumberFormatException | ArithmeticException e) {
      value = Optional.empty();
    }
    return value.orElseThrow(
        () -> new InputException(name + " must be " + expected() + ", not \"" + text + "\""));
  }
}
