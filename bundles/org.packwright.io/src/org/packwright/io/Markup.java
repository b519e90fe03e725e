package org.packwright.io;

/** Keeps users' text from becoming markup. */
public final class Markup {
  private Markup() {}

  /** A text for the content or a quoted attribute of HTML, SVG or XML. */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(c -> {
          switch (c) {
            case '&' -> safe.append("&amp;");
            case '<' -> safe.append("&lt;");
            case '>' -> safe.append("&gt;");
            case '"' -> safe.append("&quot;");
            case '\'' -> safe.append("&#39;");
            default -> safe.appendCodePoint(allowedInXml(c) ? c : ' ');
          }
        });
    return safe.toString();
  }

  private static boolean allowedInXml(int c) {
    return c == '\n' || (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }
}
