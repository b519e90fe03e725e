package org.packwright.distribution;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Trims the building JDK to what Packwright and its plug-ins need. */
final class JavaRuntime {
  /** The standard API, the compiler, spreadsheets' code pages, signals and the workbench's CSS. */
  private static final String MODULES =
      "java.se,jdk.compiler,jdk.zipfs,jdk.charsets,jdk.unsupported,jdk.management,jdk.xml.dom";

  static final String NOTICE =
      """

      ## OpenJDK, in runtime/

      Licence: GPL-2.0 with the Classpath exception, with the parts that runtime/legal names

      Source: %s %s, from %s and https://github.com/openjdk

      - [LICENSE](runtime/legal/java.base/LICENSE)
      """
          .formatted(
              System.getProperty("java.vendor"),
              Runtime.version(),
              System.getProperty("java.vendor.url"));

  private JavaRuntime() {}

  static void make(Path folder) throws IOException, InterruptedException {
    Tool.run(
        Map.of(),
        Path.of(System.getProperty("java.home"), "bin", "jlink"),
        "-J-XX:TieredStopAtLevel=1",
        "--add-modules=" + MODULES,
        "--no-header-files",
        "--no-man-pages",
        "--output=" + folder);
    // The JDK's own class archive, for the commands that start without ours.
    Tool.run(Map.of(), folder.resolve("bin/java"), "-XX:+UseCompactObjectHeaders", "-Xshare:dump");
  }
}
