package org.packwright.io;

/** Keeps users' text from becoming markup. */
public final class Markup {
  private Markup() {}

  /** A text for the content or a quoted attribute of HTML, SVG or XML. */
  public static String escape(String text) {
    return legible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** A text with a space for each character that XML cannot hold. */
  static String legible(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints().forEach(c -> safe.appendCodePoint(allowedInXml(c) ? c : ' '));
    return safe.toString();
  }

  private static boolean allowedInXml(int c) {
    return c == '\n' || (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }
}
