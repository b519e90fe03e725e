package org.packwright.io.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.packwright.api.variant.Format;
import org.packwright.io.InputFile;
import org.packwright.io.Text;

/** A file's content, decoded once for all formats. */
final class FileSource implements Format.Source {
  private final String name;
  private final byte[] bytes;
  private final String text;
  private final @Nullable Path file;
  private final Map<String, String> options;

  /** Content that came from a file, or from elsewhere if that is null. */
  FileSource(String name, byte[] bytes, @Nullable Path file, Map<String, String> options) {
    InputFile.checkSize(bytes.length);
    this.name = name;
    this.bytes = bytes;
    this.text = Text.decode(bytes).orElse("");
    this.file = file;
    this.options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  static FileSource of(Path file, Map<String, String> options) {
    byte[] bytes = InputFile.bytes(file);
    return new FileSource(String.valueOf(file.getFileName()), bytes, file, options);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Optional<Format.Source> sibling(String sibling) {
    return Optional.ofNullable(file)
        .map(path -> path.resolveSibling(sibling))
        .filter(Files::isRegularFile)
        .map(path -> of(path, options));
  }

  @Override
  public Map<String, String> options() {
    return options;
  }
}
