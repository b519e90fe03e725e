package org.packwright.distribution;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Collects files and writes them as a zip or a tar.gz, with little effort: most are jars. */
final class Archive {
  private static final int EXECUTABLE = 0755;
  private static final int PLAIN = 0644;

  private final String prefix;
  private final Map<String, Entry> files = new TreeMap<>();

  /** Whole seconds, which is all that tar keeps. The start-up cache checks its jars' times. */
  private final FileTime made = FileTime.from(Instant.now().truncatedTo(ChronoUnit.SECONDS));

  private record Entry(byte[] content, FileTime modified, boolean executable) {}

  /** An archive that unpacks into a folder, such as {@code name/}, or else in place. */
  Archive(String prefix) {
    this.prefix = prefix;
  }

  void add(String path, byte[] content) {
    files.put(path, new Entry(content, made, isScript(content)));
  }

  void add(String path, String text) {
    add(path, text.getBytes(StandardCharsets.UTF_8));
  }

  void add(String path, Path file) throws IOException {
    add(path, Files.readAllBytes(file));
  }

  /** Adds what lies in a folder, but for hidden files and what builds and campaigns left there. */
  void addFolder(String path, Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        if (!name.matches(
            "(.*/)?(\\.|(target|build|__pycache__|[^/]*\\.(campaign|egg-info))/).*")) {
          add(path + name, file);
        }
      }
    }
  }

  /** Adds all that lies in a folder, with its times and permissions. */
  void addExactly(String path, Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            path + folder.relativize(file),
            new Entry(
                Files.readAllBytes(file),
                Files.getLastModifiedTime(file),
                Files.isExecutable(file)));
      }
    }
  }

  /** Writes the files into a folder, without the prefix, and returns the folder. */
  Path unpack(Path folder) throws IOException {
    for (var file : files.entrySet()) {
      Path target = folder.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, file.getValue().content());
      Files.setLastModifiedTime(target, file.getValue().modified());
      target.toFile().setExecutable(file.getValue().executable(), false);
    }
    return folder;
  }

  void write(Path target) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
      if (target.toString().endsWith(".zip")) {
        writeZip(out);
      } else {
        writeTar(out);
      }
    }
  }

  private void writeZip(OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (var file : files.entrySet()) {
        zip.setLevel(levelFor(file.getKey()));
        zip.putNextEntry(new ZipEntry(prefix + file.getKey()));
        zip.write(file.getValue().content());
        zip.closeEntry();
      }
    }
  }

  private void writeTar(OutputStream out) throws IOException {
    Gzip gzip = new Gzip(out);
    try (var tar = new TarArchiveOutputStream(gzip, "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      Set<String> folders = new HashSet<>();
      for (var file : files.entrySet()) {
        // The launch script takes a folder that is newer than the cache for a change of bundles.
        String top = file.getKey().substring(0, file.getKey().indexOf('/') + 1);
        if (!top.isEmpty() && folders.add(top)) {
          TarArchiveEntry folder = new TarArchiveEntry(prefix + top);
          folder.setModTime(made);
          tar.putArchiveEntry(folder);
          tar.closeArchiveEntry();
        }
        byte[] content = file.getValue().content();
        TarArchiveEntry entry = new TarArchiveEntry(prefix + file.getKey());
        entry.setModTime(file.getValue().modified());
        entry.setSize(content.length);
        entry.setMode(file.getValue().executable() ? EXECUTABLE : PLAIN);
        gzip.setLevel(levelFor(file.getKey()));
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
  }

  private static int levelFor(String path) {
    return path.endsWith(".jar") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED;
  }

  private static final class Gzip extends GZIPOutputStream {
    Gzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
    }

    void setLevel(int level) {
      def.setLevel(level);
    }
  }

  private static boolean isScript(byte[] content) {
    return content.length > 1 && content[0] == '#' && content[1] == '!';
  }
}
