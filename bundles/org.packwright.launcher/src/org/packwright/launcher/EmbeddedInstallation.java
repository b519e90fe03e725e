package org.packwright.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The features and bundles inside the Maven artifact {@code org.packwright:packwright}. They stay
 * off the caller's class path, so their libraries cannot clash with the caller's.
 */
final class EmbeddedInstallation {
  private static final String FOLDER = "/META-INF/packwright/";
  private static final String NATIVES = "plugins/org.packwright.backend.natives.";

  private EmbeddedInstallation() {}

  /** Unpacks what this platform needs into an empty folder. */
  static void unpack(Path home) throws IOException {
    String index;
    try (InputStream in = open("index")) {
      index = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    String ownNatives = NATIVES + Installation.os() + "." + Installation.arch();
    Files.createDirectories(home.resolve("features"));
    Files.createDirectories(home.resolve("plugins"));
    for (String path : index.lines().toList()) {
      if (!path.startsWith(NATIVES) || path.startsWith(ownNatives)) {
        try (InputStream in = open(path)) {
          Files.copy(in, home.resolve(path));
        }
      }
    }
  }

  private static InputStream open(String path) throws IOException {
    InputStream in = EmbeddedInstallation.class.getResourceAsStream(FOLDER + path);
    if (in == null) {
      throw new IOException(
          "the class path lacks "
              + FOLDER
              + path
              + "; depend on org.packwright:packwright, or give start() an installation's folder");
    }
    return in;
  }
}
