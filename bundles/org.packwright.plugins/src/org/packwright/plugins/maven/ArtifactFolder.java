package org.packwright.plugins.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** One version of an artifact of ours, in the layout of a Maven repository. */
record ArtifactFolder(Path repository, String id, String version) {
  private static final Map<String, String> CHECKSUMS = Map.of(".md5", "MD5", ".sha1", "SHA-1");

  /** Writes a file and its checksums. A program that has the old file open keeps it. */
  void write(String suffix, byte[] content) throws IOException {
    Path folder = Files.createDirectories(repository.resolve("org", "packwright", id, version));
    String name = id + "-" + version + suffix;
    Path part = Files.write(folder.resolve(name + ".part"), content);
    Files.move(part, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    for (var checksum : CHECKSUMS.entrySet()) {
      Files.writeString(
          folder.resolve(name + checksum.getKey()), digest(checksum.getValue(), content));
    }
  }

  /** An installation may do without its sources and Javadoc. */
  void copy(String suffix, Optional<Path> file) throws IOException {
    if (file.isPresent()) {
      write(suffix, Files.readAllBytes(file.get()));
    }
  }

  private static String digest(String algorithm, byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has " + algorithm, e);
    }
  }
}
