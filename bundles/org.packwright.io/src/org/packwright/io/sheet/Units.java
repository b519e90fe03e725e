package org.packwright.io.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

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

  private Units() {}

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
