package org.packwright.distribution;

import java.util.List;

/**
 * A system that gets an archive.
 *
 * @param os its name in OSGi
 * @param suffix the end of the archive's name
 * @param scripts the files of {@code releng/launch} that start Packwright there
 */
record Platform(String os, String suffix, List<String> scripts) {
  private static final List<String> SHELL =
      List.of("packwright", "find-java.sh", "startup-cache.sh");

  static final List<Platform> ALL =
      List.of(
          new Platform("linux", "linux-x86_64.tar.gz", SHELL),
          new Platform("macosx", "macos-aarch64.tar.gz", SHELL),
          new Platform("win32", "windows-x86_64.zip", List.of("packwright.cmd")));
}
