package org.packwright.api.component;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The folder for files that can be made again, such as unpacked libraries and compiled plug-ins.
 *
 * @since 1.1
 */
public final class CacheFolder {
  private CacheFolder() {}

  /**
   * The system property {@code packwright.cache}, or else the platform's usual place; empty for a
   * user without a home. The folder may not exist yet.
   */
  public static Optional<Path> path() {
    String chosen = System.getProperty("packwright.cache", "");
    if (!chosen.isBlank()) {
      return Optional.of(Path.of(chosen).toAbsolutePath());
    }
    String os = System.getProperty("os.name", "");
    Optional<Path> home =
        absolute(System.getenv("HOME")).or(() -> absolute(System.getProperty("user.home")));
    Optional<Path> caches =
        os.startsWith("Mac")
            ? home.map(folder -> folder.resolve("Library", "Caches"))
            : absolute(System.getenv(os.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME"))
                .or(() -> home.map(folder -> folder.resolve(".cache")));
    return caches.map(folder -> folder.resolve("packwright"));
  }

  /** A relative path would load code from the working directory unasked. */
  private static Optional<Path> absolute(@Nullable String text) {
    return Optional.ofNullable(text).map(Path::of).filter(Path::isAbsolute);
  }
}
