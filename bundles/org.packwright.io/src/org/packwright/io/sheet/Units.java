package org.packwright.io.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The units that people write after a number or a heading. They are compared, never converted. */
public final class Units {
  private static final Map<String, String> SYMBOLS =
      symbols(
          "mm millimeter millimeters millimetre millimetres",
          "cm centimeter centimeters centimetre centimetres",
          "m meter meters metre metres",
          "in inch inches \"",
          "ft foot feet '",
          "g gram grams",
          "kg kgs kilogram kilograms",
          "t ton tons tonne tonnes",
          "lb lbs pounds",
          "l liter liters litre litres",
          "m3",
          "pcs pc stk x",
          "eur €",
          "usd $",
          "gbp £");

  private static final List<Set<String>> FAMILIES =
      List.of(Set.of("mm", "cm", "m", "in", "ft"), Set.of("g", "kg", "t", "lb"), Set.of("l", "m3"));

  private Units() {}

  /** Whether two symbols are different units of the same quantity. */
  public static boolean clash(String one, String other) {
    return !one.equals(other)
        && FAMILIES.stream().anyMatch(family -> family.contains(one) && family.contains(other));
  }

  private static Map<String, String> symbols(String... spellings) {
    Map<String, String> symbols = new HashMap<>();
    for (String group : spellings) {
      List<String> words = List.of(group.split(" ", -1));
      words.forEach(word -> symbols.put(word, words.getFirst()));
    }
    return Map.copyOf(symbols);
  }

  /** The usual symbol of a unit, in whichever way it is spelt. */
  public static Optional<String> symbol(String spelling) {
    return Optional.ofNullable(SYMBOLS.get(spelling.toLowerCase(Locale.ROOT)));
  }
}
