package org.packwright.io.table;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.api.data.InputException;
import org.packwright.api.variant.Format;
import org.packwright.io.ReadOption;

/** Finds the second file that goes with a list of items. */
final class Companion {
  private static final Pattern PAIRED = Pattern.compile("(|.*[-_. ])(?:items|bins)(\\.\\w+)");

  private Companion() {}

  /** For {@code x_items.csv} or {@code x_bins.csv}, the file with another word in that place. */
  static Optional<Format.Source> sibling(Format.Source source, String word) {
    Matcher name = PAIRED.matcher(source.name());
    return name.matches() ? source.sibling(name.group(1) + word + name.group(2)) : Optional.empty();
  }

  /** The file of bins that the user named or, unless a capacity is given, that lies beside. */
  static Optional<Format.Source> bins(Format.Source source) {
    String named = source.options().get(ReadOption.BINS);
    if (named == null) {
      return source.options().containsKey(ReadOption.CAPACITY)
          ? Optional.empty()
          : sibling(source, "bins").filter(other -> !other.name().equals(source.name()));
    }
    try {
      Optional<Format.Source> found =
          Files.exists(Path.of(named))
              ? Optional.of(FileSource.along(source, Path.of(named)))
              : source.sibling(named);
      if (found.isPresent()) {
        return found;
      }
    } catch (InvalidPathException e) {
      // No file can have that name.
    }
    throw new InputException("--bins: there is no sheet or file \"" + named + "\"");
  }
}
