package org.packwright.io.table;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.packwright.api.data.Fields;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.api.variant.Schema;
import org.packwright.io.InputFile;
import org.packwright.io.ReadOption;
import org.packwright.io.Text;

/** A file's content, decoded once for all formats, with the remarks that reading it gave. */
public final class FileSource implements Format.Source {
  private static final String GUESSED_ENCODING =
      "the text is read as Windows-1252; if names look wrong, give --encoding";

  /** What an attempt to read a file and its siblings has come to. */
  private static final class Reading {
    private final Set<String> remarks = new LinkedHashSet<>();
    private boolean optionsApplied;
  }

  private final String name;
  private final byte[] bytes;
  private final String text;
  private final @Nullable Path file;
  private final Map<String, String> options;
  private final Reading reading;
  private boolean encodingGuessed;

  private FileSource(
      String name,
      byte[] bytes,
      @Nullable Path file,
      Map<String, String> options,
      Reading reading) {
    InputFile.checkSize(bytes.length);
    this.name = name;
    this.bytes = bytes;
    this.file = file;
    this.reading = reading;
    this.options = Collections.unmodifiableMap(new TreeMap<>(options));
    this.text = Text.decode(bytes, codePage(options), () -> encodingGuessed = true).orElse("");
    remarkOnEncoding();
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
    return of(file, options, new Reading());
  }

  private static FileSource of(Path file, Map<String, String> options, Reading reading) {
    return new FileSource(
        String.valueOf(file.getFileName()), InputFile.bytes(file), file, options, reading);
  }

  /** Content that has no file, and so no siblings. */
  public static FileSource of(String name, byte[] content, Map<String, String> options) {
    return new FileSource(name, content, null, options, new Reading());
  }

  /** Another file that is read along with a source, and whose remarks go to the same reader. */
  static FileSource along(Format.Source source, Path file) {
    return of(
        file, source.options(), source instanceof FileSource own ? own.reading : new Reading());
  }

  /** Forgets what earlier attempts to read it have said. */
  public void beginReading() {
    reading.remarks.clear();
    reading.optionsApplied = false;
    remarkOnEncoding();
  }

  private void remarkOnEncoding() {
    if (encodingGuessed) {
      remark(0, GUESSED_ENCODING);
    }
  }

  /** The remarks so far, each with the file and the line that it is about. */
  public List<String> remarks() {
    return List.copyOf(reading.remarks);
  }

  /** Whether it was read as tables, which take the bins and values of the options into account. */
  public boolean wasReadAsTables() {
    return reading.optionsApplied;
  }

  static void markReadAsTables(Format.Source source) {
    if (source instanceof FileSource own) {
      own.reading.optionsApplied = true;
    }
  }

  @Override
  public void remark(int line, String remark) {
    reading.remarks.add(
        Objects.toString(file, name) + (line > 0 ? ", line " + line : "") + ": " + remark);
  }

  @Override
  public Fields tables(Schema schema) {
    try {
      return TableImport.read(this, schema);
    } catch (InputException e) {
      throw e.in(Objects.toString(file, name));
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
        .map(path -> along(this, path));
  }

  @Override
  public Map<String, String> options() {
    return options;
  }
}
