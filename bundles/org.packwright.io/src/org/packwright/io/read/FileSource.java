package org.packwright.io.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.packwright.api.variant.Format;
import org.packwright.io.InputFile;
import org.packwright.io.Text;

/** A file's content, decoded once for all formats. */
public final class FileSource implements Format.Source {
  private final String name;
  private final byte[] bytes;
  private final String text;
  private final @Nullable Path file;
  private final Map<String, String> options;
  private final Consumer<String> notes;

  /** Content that came from a file, or from elsewhere if that is null. */
  FileSource(
      String name,
      byte[] bytes,
      @Nullable Path file,
      Map<String, String> options,
      Consumer<String> notes) {
    InputFile.checkSize(bytes.length);
    this.name = name;
    this.bytes = bytes;
    this.text = Text.decode(bytes).orElse("");
    this.file = file;
    this.notes = notes;
    this.options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  static FileSource of(Path file, Map<String, String> options, Consumer<String> notes) {
    byte[] bytes = InputFile.bytes(file);
    return new FileSource(String.valueOf(file.getFileName()), bytes, file, options, notes);
  }

  /** Tells the user something about how a source was understood. */
  public static void note(Format.Source source, String note) {
    if (source instanceof FileSource own) {
      own.notes.accept(note);
    }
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
        .map(path -> of(path, options, notes));
  }

  @Override
  public Map<String, String> options() {
    return options;
  }
}
