package org.packwright.distribution;

import java.util.List;

/**
 * A system that gets an archive.
 *
 * @param os its name in OSGi
 * @param arch its processor's name in OSGi
 * @param suffix the end of the archive's name
 * @param hasWorkbench whether there is an SWT for it
 */
record Platform(String os, String arch, String suffix, boolean hasWorkbench) {
  static final List<Platform> ALL =
      List.of(
          new Platform("linux", "x86_64", "linux-x86_64.tar.gz", true),
          new Platform("linux", "aarch64", "linux-aarch64.tar.gz", false),
          new Platform("macosx", "aarch64", "macos-aarch64.tar.gz", true),
          new Platform("macosx", "x86_64", "macos-x86_64.tar.gz", false),
          new Platform("win32", "x86_64", "windows-x86_64.zip", true));

  /** The files of {@code releng/launch} that start Packwright there. */
  List<String> scripts() {
    return os.equals("win32") ? List.of("packwright.cmd") : List.of("packwright", "find-java.sh");
  }

  /** Whether this is the Linux that the build runs on. */
  boolean isBuildingLinux() {
    return os.equalsIgnoreCase(System.getProperty("os.name"))
        && arch.equals(System.getProperty("os.arch").replace("amd64", "x86_64"));
  }
}
