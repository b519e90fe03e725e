package org.packwright.plugins.folder;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.packwright.api.component.CacheFolder;

/** Where a user's files lie. A framework or system property overrides each place. */
final class UserFolders {
  private UserFolders() {}

  static Path plugins(BundleContext context) {
    return chosen(context, "packwright.plugins")
        .orElseGet(() -> home().resolve(".packwright").resolve("plugins"));
  }

  static Path cache() {
    return CacheFolder.path().orElseGet(() -> home().resolve(".packwright")).resolve("plugins");
  }

  private static Optional<Path> chosen(BundleContext context, String property) {
    return Optional.ofNullable(context.getProperty(property))
        .filter(text -> !text.isBlank())
        .map(text -> Path.of(text).toAbsolutePath());
  }

  /** A relative home would load code from the working directory unasked. */
  private static Path home() {
    return absolute(System.getenv("HOME"))
        .or(() -> absolute(System.getProperty("user.home")))
        .orElseGet(() -> Path.of(System.getProperty("java.home")));
  }

  private static Optional<Path> absolute(@Nullable String text) {
    return Optional.ofNullable(text).map(Path::of).filter(Path::isAbsolute);
  }
}
