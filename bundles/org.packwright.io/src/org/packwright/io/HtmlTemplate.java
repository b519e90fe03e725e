package org.packwright.io;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** Fills Mustache templates. Values are escaped, but for those in triple braces. */
public final class HtmlTemplate {
  private HtmlTemplate() {}

  /** The page from a template that lies beside a class. */
  public static String fill(Class<?> owner, String name, Map<String, ?> values) {
    try (Reader template =
        new InputStreamReader(
            Objects.requireNonNull(owner.getResourceAsStream(name), name),
            StandardCharsets.UTF_8)) {
      return Mustache.compiler().withEscaper(Markup::escape).compile(template).execute(values);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
