package org.packwright.io.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.api.variant.Schema;
import org.packwright.io.sheet.Units;

/**
 * A heading, reduced to what it means.
 *
 * @param word its letters and digits in lower case, in English, without a unit
 * @param core the same without filler words, numbering and plural, for a second, looser comparison
 * @param unit the symbol of its unit, or empty
 * @param words those that make up {@code word}
 */
record Heading(String word, String core, String unit, List<String> words) {
  private static final int LONGEST = 100;
  private static final int MOST_TYPOS = 2;
  private static final Pattern BREAKS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile(
          "(?i)(?<=\\S)[\\s(\\[_,]+(?:in )?(?:ft|feet|['′’])\\W{0,3}(?:and )?(?:in|inch|inches|[\"″”])\\W*$");
  private static final Pattern SIGNS =
      Pattern.compile(
          "(?iu)([(\\[][\"″”][)\\]])|([(\\[]['′’][)\\]])|([⌀∅])|^(?:roh|fertig|mindest|gesamt)(?=l[äa]e?nge|breite|dicke|menge)");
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
          "total summe gesamt totaal totale sum totals",
          "material materials matl mat werkstoff materialart materialname materialbezeichnung materialnummer materiau materiaux matiere materiale materiaal",
          "profile prof profil  profiltyp perfil profilo profilato profiel",
          "section sect querschnitt seccion sezione doorsnede secao seccao",
          "grade quality gute guete stahlgute stahlsorte qualitat nuance qualite calidad qualita kwaliteit staalsoort qualidade",
          "diameter dia diam ø durchmesser stabdurchmesser diametre diametro bitola",
          "thickness thick thk gauge dicke starke staerke wandstarke wanddicke materialstarke epaisseur espesor grosor spessore dikte wanddikte espessura",
          "depth tiefe profondeur profundidad profondita diepte",
          "species wood timber lumber holz holzart bois essence madera especie legno essenza hout houtsoort madeira",
          "alloy legierung alliage aleacion lega legering",
          "grammage gsm grammatur gramaje grammatura",
          "mark repere marca merk",
          "raw rough gross blank roh brut brute bruto bruta grezzo grezza ruw ruwe",
          "finished final net netto nette fini finie fertig finito finita",
          "min minimum mindest minimo minima",
          "unit einheit unite unidad unita eenheid");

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
      return new Heading("", "", "", List.of());
    }
    Matcher imperial = FEET_AND_INCHES.matcher(text);
    if (imperial.find()) {
      Heading rest = of(text.substring(0, imperial.start()));
      return new Heading(rest.word(), rest.core(), Units.FEET_AND_INCHES, rest.words());
    }
    String unaccented =
        ACCENTS
            .matcher(Normalizer.normalize(spelledOut(text), Normalizer.Form.NFKD))
            .replaceAll("");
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
    List<String> all = List.copyOf(words);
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
        unit,
        all);
  }

  /**
   * A heading with words for the signs of units and diameters, and German compounds taken apart.
   */
  private static String spelledOut(String text) {
    return SIGNS
        .matcher(text)
        .replaceAll(sign ->
            sign.group(1) != null
                ? " in"
                : sign.group(2) != null
                    ? " ft"
                    : sign.group(3) != null ? " diameter " : sign.group() + " ");
  }

  /** The words that are neither fillers nor among the given ones. */
  List<String> wordsWithout(Set<String> qualifiers) {
    return words.stream()
        .filter(each -> !FILLERS.contains(each) && !qualifiers.contains(each))
        .toList();
  }

  boolean hasAny(Collection<String> among) {
    return words.stream().anyMatch(among::contains);
  }

  /**
   * Whether this heading, or one of its words, is one of some names or a slip of the pen for it.
   */
  boolean resembles(Collection<String> names) {
    return Stream.concat(Stream.of(word), words.stream())
        .anyMatch(own ->
            names.stream()
                .anyMatch(name ->
                    editDistance(own, name) <= Math.min(MOST_TYPOS, (own.length() - 2) / 2)));
  }

  private static int editDistance(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= one.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= other.length(); j++) {
        int replaced = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[other.length()];
  }

  /** The words that name a field: its key, its label, then its aliases. */
  static List<String> namesOf(Schema.Field field) {
    return Stream.concat(Stream.of(field.key(), field.label()), field.aliases().stream())
        .map(name -> of(name).word())
        .toList();
  }
}
