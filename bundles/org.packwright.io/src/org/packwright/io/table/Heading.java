package org.packwright.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Units;

/**
 * A heading, reduced to what it means.
 *
 * @param word its letters and digits in lower case, in English, without a unit
 * @param core the same without filler words, numbering and plural, for a second, looser comparison
 * @param unit the symbol of its unit, or empty
 */
record Heading(String word, String core, String unit) {
  private static final int LONGEST = 100;
  private static final Pattern BREAKS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern NUMBERING_OR_PLURAL = Pattern.compile("(?<=.)(\\d+|s)$");
  private static final Set<String> FILLERS =
      Set.of(
          "item",
          "part",
          "piece",
          "product",
          "box",
          "bin",
          "bar",
          "stock",
          "cut",
          "order",
          "ordered",
          "required",
          "needed",
          "max",
          "maximum",
          "capacity",
          "number",
          "no",
          "of",
          "list",
          "the");
  private static final Map<String, String> ENGLISH =
      english(
          "name bezeichnung nom nombre nome naam designation",
          "length lange laenge longueur longitud largo lunghezza lengte comprimento",
          "width breite largeur ancho larghezza breedte",
          "height hohe hoehe hauteur altura altezza hoogte",
          "size grosse groesse größe große taille tamano",
          "weight gewicht poids peso",
          "quantity anzahl menge stuck stueck stuckzahl quantite qte cantidad quantita aantal quantidade",
          "cost kosten preis cout prix precio costo",
          "capacity kapazitat capacite capacidad",
          "category kategorie categorie categoria",
          "pallets paletten palettes",
          "total summe gesamt totaal totale sum totals");

  private static Map<String, String> english(String... groups) {
    Map<String, String> english = new HashMap<>();
    for (String group : groups) {
      List<String> words = List.of(group.split(" ", -1));
      words.forEach(word -> english.put(word, words.getFirst()));
    }
    return Map.copyOf(english);
  }

  static Heading of(String text) {
    if (text.length() > LONGEST) {
      return new Heading("", "", "");
    }
    String unaccented =
        ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    List<String> words = new ArrayList<>();
    BREAKS
        .splitAsStream(unaccented)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .forEach(word -> words.add(ENGLISH.getOrDefault(word, word)));
    String unit =
        words.size() > 1 && !words.getLast().equals("x")
            ? Units.symbol(words.getLast()).orElse("")
            : "";
    if (!unit.isEmpty()) {
      words.removeLast();
      if (words.size() > 1 && words.getLast().equals("in")) {
        words.removeLast();
      }
    }
    String word = String.join("", words);
    if (words.size() > 1 && words.getLast().chars().allMatch(Character::isDigit)) {
      words.removeLast();
    }
    String core =
        words.stream().filter(each -> !FILLERS.contains(each)).collect(Collectors.joining());
    return new Heading(
        word,
        NUMBERING_OR_PLURAL
            .matcher(core.isEmpty() ? String.join("", words) : core)
            .replaceFirst(""),
        unit);
  }

  /** The words that name a field: its key, its label, then its aliases. */
  static List<String> namesOf(Schema.Field field) {
    return Stream.concat(Stream.of(field.key(), field.label()), field.aliases().stream())
        .map(name -> of(name).word())
        .toList();
  }
}
