package org.packwright.plugins.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Jars by the digest of what they were made from. A cache that fails only costs time. */
record JarCache(Path folder) {
  private static final int MOST_JARS = 200;

  byte[] get(String ingredients, Supplier<byte[]> build) {
    Path file = folder.resolve(digest(ingredients) + ".jar");
    try {
      // Opening it as an archive exposes a truncated file.
      new ZipFile(file.toFile()).close();
      return Files.readAllBytes(file);
    } catch (IOException absent) {
      byte[] jar = build.get();
      store(file, jar);
      return jar;
    }
  }

  private void store(Path file, byte[] jar) {
    try {
      Path partial = Files.createTempFile(Files.createDirectories(folder), "", ".part");
      Files.move(Files.write(partial, jar), file, StandardCopyOption.ATOMIC_MOVE);
      try (Stream<Path> files = Files.list(folder)) {
        Map<Path, Long> times =
            files
                .filter(old -> old.getFileName().toString().matches("\\p{XDigit}{64}\\.jar"))
                .collect(Collectors.toMap(old -> old, old -> old.toFile().lastModified()));
        times.entrySet().stream()
            .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
            .skip(MOST_JARS)
            .forEach(old -> old.getKey().toFile().delete());
      }
    } catch (IOException | UncheckedIOException e) {
      // The source is compiled again at the next start.
    }
  }

  private static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
