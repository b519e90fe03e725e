package org.packwright.proof.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of a certificate, or of an instance in JSON. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile("[\\s\\uFEFF]*+([-+./\\w]{1,100}+|\"(?:[^\"\\\\]++|\\\\.)*+\"|\\S|\\z)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(....)|(/)|.)");

  private final Matcher matcher;
  private String ahead = "";

  /** Where the last word that was taken ends. */
  int position;

  Tokens(String text) {
    matcher = TOKEN.matcher(text);
    next();
  }

  /** Empty at the end. */
  String next() {
    String word = ahead;
    position = matcher.regionStart();
    ahead = matcher.lookingAt() ? matcher.group(1) : "?";
    matcher.region(matcher.end(), matcher.regionEnd());
    return word;
  }

  boolean skips(String word) {
    return ahead.equals(word) && next().equals(word);
  }

  void expect(String word) {
    Refusal.unless(next().equals(word), word.isEmpty() ? "more follows" : word + " is expected");
  }

  boolean hasNumber() {
    return !ahead.isEmpty() && "-0123456789".indexOf(ahead.charAt(0)) >= 0;
  }

  long whole(long least, long most) {
    Refusal.unless(hasNumber(), "a number is expected");
    long number = Long.parseLong(next());
    Refusal.unless(least <= number && number <= most, "a number is out of range");
    return number;
  }

  /** A map, list, text, decimal or flag. A key whose value is null is absent. */
  Object json() {
    if (skips("[")) {
      List<Object> list = new ArrayList<>();
      for (boolean first = true; hasMore("]", first); first = false) {
        list.add(json());
      }
      return list;
    }
    if (skips("{")) {
      Map<Object, Object> object = new HashMap<>();
      for (boolean first = true; hasMore("}", first); first = false) {
        Object key = json();
        expect(":");
        Refusal.unless(skips("null") || object.put(key, json()) == null, "a key occurs twice");
      }
      return object;
    }
    String word = next();
    if (word.startsWith("\"")) {
      return ESCAPE.matcher(word.substring(1, word.length() - 1)).replaceAll(Tokens::unescaped);
    }
    return word.matches("true|false") ? Boolean.valueOf(word) : new BigDecimal(word);
  }

  private boolean hasMore(String closing, boolean first) {
    boolean more = !skips(closing);
    Refusal.unless(!more || first || skips(","), "a comma is expected");
    return more;
  }

  private static String unescaped(MatchResult escape) {
    String code = escape.group(1);
    String plain =
        code != null || escape.group(2) != null ? "/" : escape.group().translateEscapes();
    return Matcher.quoteReplacement(code == null ? plain : "" + (char) Integer.parseInt(code, 16));
  }
}
