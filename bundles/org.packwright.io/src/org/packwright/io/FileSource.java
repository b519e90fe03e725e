package org.packwright.io;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;

/** A file's content, decoded once for all formats. */
public final class FileSource implements Format.Source {
  private static final String GUESSED_ENCODING =
      "the text is read as Windows-1252; if names look wrong, give --encoding";

  private final String name;
  private final byte[] bytes;
  private final String text;
  private final @Nullable Path file;
  private final Map<String, String> options;
  private final List<String> notes = new ArrayList<>();

  private FileSource(String name, byte[] bytes, @Nullable Path file, Map<String, String> options) {
    InputFile.checkSize(bytes.length);
    this.name = name;
    this.bytes = bytes;
    this.text = Text.decode(bytes, codePage(options), () -> notes.add(GUESSED_ENCODING)).orElse("");
    this.file = file;
    this.options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  private static @Nullable Charset codePage(Map<String, String> options) {
    String name = options.get(ReadOption.ENCODING);
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "there is no encoding \"" + name + "\"; examples are windows-1251, GBK and Shift_JIS");
    }
  }

  /** A file's content. */
  public static FileSource of(Path file, Map<String, String> options) {
    byte[] bytes = InputFile.bytes(file);
    return new FileSource(String.valueOf(file.getFileName()), bytes, file, options);
  }

  /** Content that has no file, and so no siblings. */
  public static FileSource of(String name, byte[] content, Map<String, String> options) {
    return new FileSource(name, content, null, options);
  }

  /** Keeps remarks for the user on how a source was understood; call it once reading succeeded. */
  public static void note(Format.Source source, Collection<String> remarks) {
    if (source instanceof FileSource own) {
      own.notes.addAll(remarks);
    }
  }

  /** The remarks so far. */
  public List<String> notes() {
    return List.copyOf(notes);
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
